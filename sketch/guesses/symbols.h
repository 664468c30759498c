#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// What is drawn inside an outline, clear of the outline itself.
struct Contents {
    /// `lines` are those to look among.
    Contents(const Shape& shape, const LineGraph& graph, const std::vector<int>& lines);

    std::vector<Point> points;
    double length = 0;
    double attachedLength = 0; ///< Of what hangs on the outline.
    std::vector<Rect> marks;   ///< The bounds of each thing that does not.
};

/// A round outline with eyes or other marks in it.
[[nodiscard]] bool isFace(const Shape& shape, const Contents& contents);
/// A box with a cross from corner to corner.
[[nodiscard]] bool isCrossedBox(const Shape& shape, const Contents& contents);
/// A box with the letters TNT in it.
[[nodiscard]] bool isLabelledTnt(const Shape& shape, const Contents& contents);

} // namespace topple::sketch
