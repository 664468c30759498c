#pragma once

#include "sketch/raster.h"

#include <optional>

namespace topple::sketch {

/// One closed edge of a shape, pixel by pixel, and the places along it where it turns.
struct CorneredContour {
    Contour points;
    std::vector<int> corners; ///< Ascending indices into the points.
};

/// The outer edge and the holes of a shape, with their Shi-Tomasi corners.
/// Returns nothing if the shape is one rectangle as people draw it: slanted, bent or rounded.
/// `drawingSize` is the longer side of the whole drawing, in pixels.
[[nodiscard]] std::optional<std::vector<CorneredContour>>
findCorners(const Mask& shape, double strokeWidth, double drawingSize);

} // namespace topple::sketch
