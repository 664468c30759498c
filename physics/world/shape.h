#pragma once

#include "physics/world/geometry.h"

#include <cstdint>
#include <vector>

namespace topple::physics {

enum class Form : std::uint8_t {
    Box,
    Round,         ///< An octagon, so that it rests on its flat base without rolling.
    RightTriangle, ///< The right angle is at the bottom left.
    Gable,         ///< Upright sides, then slopes up to a flat apex.
};

/// A collider, in world units, about the centre of its bounding box.
struct Shape {
    Form form = Form::Box;
    double width = 0;
    double height = 0;
    double flat = 0;     ///< Width of a round shape's base, or of a gable's apex.
    double shoulder = 0; ///< Height of a gable's upright sides.
    bool hollow = false; ///< Drawn with a hole; it collides and weighs as if solid.

    bool operator==(const Shape&) const = default;
};

/// A convex polygon, counter-clockwise.
using Outline = std::vector<Vec2>;

[[nodiscard]] Outline outlineOf(const Shape& shape, const Pose& pose = {});
[[nodiscard]] Box boundsOf(const Outline& outline);
[[nodiscard]] double areaOf(const Outline& outline);
[[nodiscard]] Vec2 centroidOf(const Outline& outline);

struct EdgeGap {
    Vec2 normal;    ///< Pointing from the first outline to the second.
    double gap = 0; ///< Between the two along the normal; negative where their shadows overlap.
};

/// One entry for each edge of either outline. They are apart exactly if some gap is positive.
[[nodiscard]] std::vector<EdgeGap> gapsAlongEdges(const Outline& first, const Outline& second);

/// How far one of two outlines must move to clear the other; negative if they are apart.
[[nodiscard]] double penetration(const Outline& first, const Outline& second);

} // namespace topple::physics
