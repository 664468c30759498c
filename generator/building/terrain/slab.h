#pragma once

#include "generator/common/common.h"

namespace topple::terrain {

/// A rectangle at any angle.
struct Slab {
    Vec2 axis{1, 0}; ///< Of length 1. It is the x axis of the slab's frame.
    Box box;         ///< In that frame, whose origin is the world's.

    [[nodiscard]] Vec2 toFrame(Vec2 point) const { return {axis.dot(point), axis.cross(point)}; }
    [[nodiscard]] Vec2 toWorld(Vec2 point) const
    {
        return axis * point.x + axis.perpendicular() * point.y;
    }
    [[nodiscard]] bool isUpright() const { return axis.x == 0 || axis.y == 0; }
};

} // namespace topple::terrain
