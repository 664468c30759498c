#pragma once

#include "physics/world/polygon.h"

#include <cstdint>
#include <memory>
#include <optional>

namespace topple::physics {

enum class Form : std::uint8_t {
    Box,
    Round,         ///< An octagon, so that it rests on its flat base without rolling.
    RightTriangle, ///< The right angle is at the bottom left.
    Gable,         ///< Upright sides, then slopes up to a flat apex.
    Irregular,     ///< A polygon that resembles none of these.
};

struct Circle {
    Vec2 centre; ///< From the object's position.
    double radius = 0;

    bool operator==(const Circle&) const = default;
};

/// A collider, in world units, about its object's position. Copies share the polygon.
struct Shape {
    /// With a polygon, this only says what the shape resembles, and is never a box.
    Form form = Form::Box;
    double width = 0;
    double height = 0;
    double flat = 0;     ///< Width of the base, or of a plain gable's apex.
    double shoulder = 0; ///< Height of a plain gable's upright sides.
    bool hollow = false; ///< Drawn with a hole. Only a polygon's holes are truly empty.
    /// The true collider. Without one it is the plain form, centred on the object's position.
    std::shared_ptr<const Polygon> polygon;
    /// If it is given, this collides and weighs. The polygon then encloses it, for all else.
    std::optional<Circle> circle;

    bool operator==(const Shape& other) const;
    /// About the object's position, which need not be in the middle.
    [[nodiscard]] Box bounds() const;
    /// No part of it is further from the object's position than this.
    [[nodiscard]] double reach() const;
};

[[nodiscard]] Shape shapeOf(Polygon polygon, Form form = Form::Irregular);
[[nodiscard]] Shape shapeOf(const Circle& circle);
/// The same outline in other convex pieces, as another engine might cut it.
[[nodiscard]] Shape recut(Shape shape, std::uint64_t seed);

/// The outer edge, which may be concave.
[[nodiscard]] Outline outlineOf(const Shape& shape, const Pose& pose = {});
[[nodiscard]] std::vector<Outline> holesOf(const Shape& shape, const Pose& pose = {});
[[nodiscard]] Pieces piecesOf(const Shape& shape, const Pose& pose = {});
/// Without the holes.
[[nodiscard]] double areaOf(const Shape& shape);
[[nodiscard]] Vec2 centroidOf(const Shape& shape, const Pose& pose = {});

/// The position that puts the middle of the lower edge of its bounds at `foot`.
[[nodiscard]] Vec2 positionOnFoot(const Shape& shape, Vec2 foot = {});
/// Whether it stays as it is when it is set on a level floor, turned by these degrees.
[[nodiscard]] bool canStand(const Shape& shape, double rotation = 0);
/// The x range of the corners on which an outline would stand on a level floor.
[[nodiscard]] Interval baseOf(const Outline& outline);

} // namespace topple::physics
