#pragma once

// Private to the physics library.

#include "physics/world/shape.h"

#include <box2d/b2_polygon_shape.h>

#include <vector>

namespace topple::physics {

[[nodiscard]] inline b2Vec2 toBox2d(Vec2 vector)
{
    return {static_cast<float>(vector.x), static_cast<float>(vector.y)};
}

[[nodiscard]] inline Vec2 fromBox2d(b2Vec2 vector)
{
    return {vector.x, vector.y};
}

[[nodiscard]] inline b2Transform toBox2d(const Pose& pose)
{
    return {toBox2d(pose.position), b2Rot(static_cast<float>(toRadians(pose.rotation)))};
}

[[nodiscard]] inline b2PolygonShape toBox2d(const Shape& shape)
{
    b2PolygonShape polygon;
    if (shape.form == Form::Box) {
        polygon.SetAsBox(static_cast<float>(shape.width / 2), static_cast<float>(shape.height / 2));
        return polygon;
    }
    std::vector<b2Vec2> points;
    for (const Vec2 point : outlineOf(shape)) {
        points.push_back(toBox2d(point));
    }
    polygon.Set(points.data(), static_cast<int>(points.size()));
    return polygon;
}

} // namespace topple::physics
