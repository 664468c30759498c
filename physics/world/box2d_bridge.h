#pragma once

// Private to the physics library.

#include "physics/world/rule_set.h"

#include <box2d/b2_body.h>
#include <box2d/b2_fixture.h>
#include <box2d/b2_polygon_shape.h>

#include <array>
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

template <typename Test>
[[nodiscard]] bool isAnyPiece(const b2Body& body, Test test)
{
    for (const b2Fixture* piece = body.GetFixtureList(); piece != nullptr;
         piece = piece->GetNext()) {
        if (test(*piece)) {
            return true;
        }
    }
    return false;
}

/// The piece must be convex, with no more corners than Box2D takes.
[[nodiscard]] inline b2PolygonShape toBox2d(const Outline& piece)
{
    std::array<b2Vec2, b2_maxPolygonVertices> points{};
    std::ranges::transform(piece, points.begin(), [](Vec2 point) { return toBox2d(point); });
    b2PolygonShape polygon;
    polygon.Set(points.data(), static_cast<int>(piece.size()));
    return polygon;
}

/// One polygon for each of the shape's pieces.
[[nodiscard]] inline std::vector<b2PolygonShape> toBox2d(const Shape& shape,
                                                         const EngineRules& engine = {})
{
    std::vector<b2PolygonShape> polygons;
    if (shape.polygon) {
        for (const Outline& piece : shape.polygon->pieces) {
            polygons.push_back(toBox2d(piece));
        }
    } else if (shape.form == Form::Box && !engine.boxesAsPolygons) {
        polygons.emplace_back().SetAsBox(static_cast<float>(shape.width / 2),
                                         static_cast<float>(shape.height / 2));
    } else {
        polygons.push_back(toBox2d(outlineOf(shape)));
    }
    return polygons;
}

} // namespace topple::physics
