#pragma once

#include "sketch/drawing.h"

#include <optional>

namespace topple::sketch {

/// The stroke that passes within `reach` of the point, the nearest first.
[[nodiscard]] std::optional<int> strokeNear(const std::vector<Stroke>& strokes, Point point,
                                            double reach);
/// The smallest stroke that goes round the point.
[[nodiscard]] std::optional<int> strokeAround(const std::vector<Stroke>& strokes, Point point);
/// The strokes with some part in the area, ascending.
[[nodiscard]] std::vector<int> strokesTouching(const std::vector<Stroke>& strokes,
                                               const Rect& area);

/// Whether the correction was made on one of the drawing's strokes at these ascending indices.
[[nodiscard]] bool isOnOneOf(const std::vector<int>& strokes, const Drawing& drawing,
                             const Correction& correction);
/// Removes the strokes at these ascending indices, and the corrections that were made on them.
void removeStrokes(Drawing& drawing, const std::vector<int>& strokes);

/// Rubs out what lies under the eraser: parts of strokes, stamps, flips and pictures.
void rubOut(Drawing& drawing, const Stroke& eraser);

/// Crops one of the pictures anew. What was drawn on it stays with what it was drawn on.
void reframe(Drawing& drawing, int index, const Framing& framing);

/// Drops points of a line, none of which lies further than `tolerance` from the new line.
[[nodiscard]] std::vector<Point> simplified(const std::vector<Point>& points, double tolerance);

[[nodiscard]] bool contains(const Ring& ring, Point point);

/// Whether `after` is `before` with nothing but strokes appended or stamps changed.
[[nodiscard]] bool onlyAddsMarks(const Drawing& before, Drawing after);

/// The part of the sheet that the drawing uses.
[[nodiscard]] Rect extentOf(const Drawing& drawing);

} // namespace topple::sketch
