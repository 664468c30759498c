#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

struct Endpoint {
    int boundary = 0;
    int index = 0; ///< Into the boundary's points.
    cv::Point tip;
    cv::Point2d heading; ///< The unit direction in which the line would go on.
    double length = 0;   ///< Of the line behind it that has the same paper on both sides.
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

struct EndpointScan {
    std::vector<Boundary> boundaries;
    std::vector<Endpoint> ends;
};

/// Finds the places where a line ends in open paper.
[[nodiscard]] EndpointScan scanForEndpoints(const Mask& ink, double strokeWidth);

} // namespace topple::sketch
