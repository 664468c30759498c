#pragma once

#include "sketch/transform.h"

#include <string>
#include <vector>

namespace topple::sketch {

/// Areas drawn with this pen are terrain. Any other pen names a material.
inline constexpr const char* terrainPen = "platform";

/// A line through `points`. One that comes back to its start is the outline of a shape.
struct Stroke {
    std::vector<Point> points;
    double width = 3;
    /// A label, such as a material, that the shapes drawn with it take on. Empty for the plain pen.
    std::string pen;

    bool operator==(const Stroke&) const = default;

    [[nodiscard]] Stroke mappedBy(const Transform& transform) const
    {
        return {transform.map(points), width * transform.scale, pen};
    }
};

} // namespace topple::sketch
