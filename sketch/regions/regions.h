#pragma once

#include "sketch/ink/ink.h"

#include <optional>

namespace topple::sketch {

/// An enclosed part of the sheet, in the ink's pixels.
struct Region {
    cv::Rect bounds;
    Mask mask; ///< It covers the bounds. A solid region includes its own outline.
    bool isSolid = false;
    // These are known only where the shapes are outlined, and not filled.
    bool isFlipped = false;
    int component = 0; ///< The connected ink that encloses it.
    int loop = 0;      ///< See LoopHints::shape.
};

struct Regions {
    std::vector<Region> regions;
    /// The bounds of lines that enclose nothing, the ground and specks aside.
    std::vector<cv::Rect> openLines;
};

/// Finds what the ink encloses and guesses which parts are solid. Each flip reverses the guess
/// for the region under it. Returns nothing if the ink falls into more than `mostParts` pieces.
[[nodiscard]] std::optional<Regions> findRegions(const Ink& ink, const std::vector<Point>& flips,
                                                 int mostParts);

} // namespace topple::sketch
