#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// A place where a line ends in open paper.
struct Endpoint {
    int boundary = 0; ///< An index into EndpointScan::boundaries.
    int index = 0;    ///< The tip's index among the boundary's points.
    cv::Point tip;
    cv::Point2d heading; ///< The unit direction in which the line would go on.
    /// How many pixels of the line behind the tip dangle, with the same paper on both sides.
    double length = 0;
};

/// The edge between ink and one stretch of paper, pixel by pixel.
struct Boundary {
    Contour points;
    bool isHole = false;

    [[nodiscard]] int size() const { return static_cast<int>(points.size()); }
    [[nodiscard]] cv::Point at(int index) const
    {
        return points[(index % size() + size()) % size()];
    }
};

/// The endpoints of some ink, and the boundaries that they refer to.
struct EndpointScan {
    std::vector<Boundary> boundaries;
    std::vector<Endpoint> ends;
};

/// Finds the places where a line ends in open paper.
[[nodiscard]] EndpointScan scanForEndpoints(const Mask& ink, double strokeWidth);

} // namespace topple::sketch
