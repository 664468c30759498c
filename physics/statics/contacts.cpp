#include "physics/statics/contacts.h"

#include "physics/world/box2d_bridge.h"

#include <box2d/b2_collision.h>

#include <numeric>
#include <utility>

namespace topple::physics {
namespace {

/// Sweeps along x for the pairs whose bounding boxes come within `reach`.
std::vector<std::pair<int, int>> nearPairs(std::span<const Body> bodies, double reach)
{
    std::vector<Box> bounds;
    for (const Body& body : bodies) {
        bounds.push_back(boundsOf(body.outline()).grown(reach / 2));
    }
    std::vector<int> order(bodies.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int body) { return bounds[body].x.low; });

    std::vector<std::pair<int, int>> pairs;
    for (auto left = order.begin(); left != order.end(); ++left) {
        for (auto right = left + 1;
             right != order.end() && bounds[*right].x.low < bounds[*left].x.high; ++right) {
            const bool bothFixed = bodies[*left].isFixed() && bodies[*right].isFixed();
            if (!bothFixed && bounds[*left].overlaps(bounds[*right])) {
                pairs.emplace_back(std::minmax(*left, *right));
            }
        }
    }
    return pairs;
}

/// Box2D lets contact points lie a little beyond a face; statics must not lean on that.
Vec2 clampToFaces(Vec2 point, Vec2 tangent, std::initializer_list<const Body*> bodies)
{
    for (const Body* body : bodies) {
        const Outline outline = body->outline();
        const auto [low, high] =
            std::ranges::minmax(outline, {}, [&](Vec2 corner) { return corner.dot(tangent); });
        const double along = point.dot(tangent);
        point = point + tangent * (std::clamp(along, low.dot(tangent), high.dot(tangent)) - along);
    }
    return point;
}

} // namespace

std::vector<Contact> findContacts(std::span<const Body> bodies, double reach)
{
    const auto radius = static_cast<float>(reach / 2);
    std::vector<b2PolygonShape> polygons;
    for (const Body& body : bodies) {
        polygons.push_back(toBox2d(body.shape));
        polygons.back().m_radius = radius;
    }

    std::vector<Contact> contacts;
    for (const auto& [first, second] : nearPairs(bodies, reach)) {
        const b2Transform firstPose = toBox2d(bodies[first].pose);
        const b2Transform secondPose = toBox2d(bodies[second].pose);
        b2Manifold manifold{};
        b2CollidePolygons(&manifold, &polygons[first], firstPose, &polygons[second], secondPose);
        if (manifold.pointCount == 0) {
            continue;
        }
        b2WorldManifold touch{};
        touch.Initialize(&manifold, firstPose, radius, secondPose, radius);
        const Vec2 normal = fromBox2d(touch.normal);
        const auto pair = {&bodies[first], &bodies[second]};
        const Vec2 start = fromBox2d(touch.points[0]);
        const Vec2 end = manifold.pointCount == 1 ? start : fromBox2d(touch.points[1]);
        contacts.push_back({first, second, normal,
                            clampToFaces(start, normal.perpendicular(), pair),
                            clampToFaces(end, normal.perpendicular(), pair)});
    }
    return contacts;
}

std::vector<Overlap> findOverlaps(std::span<const Body> bodies, double allowedDepth)
{
    std::vector<Overlap> overlaps;
    for (const auto& [first, second] : nearPairs(bodies, 0)) {
        const double depth = penetration(bodies[first].outline(), bodies[second].outline());
        if (depth > allowedDepth) {
            overlaps.push_back({first, second, depth});
        }
    }
    return overlaps;
}

} // namespace topple::physics
