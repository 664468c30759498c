#pragma once

#include "sketch/outlines/corners.h"

namespace topple::sketch {

/// The x and y values that a shape's corners share, ascending, in the shape's pixels.
struct SharedLines {
    std::vector<double> xs;
    std::vector<double> ys;
    bool hasSteps = false; ///< Some lines are there to turn slopes or curves into steps.
};

/// Gives corners that an edge joins, or that nearly line up, the same x or y. The tolerance
/// comes from the shape's own short edges.
[[nodiscard]] SharedLines snapCorners(const std::vector<CorneredContour>& contours,
                                      double strokeWidth, double drawingSize);

} // namespace topple::sketch
