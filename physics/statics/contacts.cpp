#include "physics/statics/contacts.h"

#include "physics/world/box2d_bridge.h"

#include <box2d/b2_collision.h>

#include <numeric>
#include <utility>

namespace topple::physics {
namespace {

/// Normals within two degrees are those of one face.
constexpr double sameNormalCosine = 0.9994;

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

/// One convex piece of a body, for Box2D and where it is in the world.
struct PosedPiece {
    b2PolygonShape polygon;
    b2Transform pose;
    Outline outline;
};

std::vector<PosedPiece> posedPiecesOf(const Body& body, double reach)
{
    const Pieces outlines = body.pieces();
    std::vector<PosedPiece> pieces;
    for (b2PolygonShape& polygon : toBox2d(body.shape)) {
        polygon.m_radius = static_cast<float>(reach / 2);
        pieces.push_back({polygon, toBox2d(body.pose), outlines[pieces.size()]});
    }
    return pieces;
}

/// Box2D lets contact points lie a little beyond a face; statics must not lean on that.
Vec2 clampToFaces(Vec2 point, Vec2 tangent, std::initializer_list<const Outline*> outlines)
{
    for (const Outline* outline : outlines) {
        const auto [low, high] =
            std::ranges::minmax(*outline, {}, [&](Vec2 corner) { return corner.dot(tangent); });
        const double along = point.dot(tangent);
        point = point + tangent * (std::clamp(along, low.dot(tangent), high.dot(tangent)) - along);
    }
    return point;
}

std::optional<Contact> contactOf(const PosedPiece& first, const PosedPiece& second)
{
    b2Manifold manifold{};
    b2CollidePolygons(&manifold, &first.polygon, first.pose, &second.polygon, second.pose);
    if (manifold.pointCount == 0) {
        return std::nullopt;
    }
    b2WorldManifold touch{};
    touch.Initialize(&manifold, first.pose, first.polygon.m_radius, second.pose,
                     second.polygon.m_radius);
    const Vec2 normal = fromBox2d(touch.normal);
    const auto pair = {&first.outline, &second.outline};
    const Vec2 start = fromBox2d(touch.points[0]);
    const Vec2 end = manifold.pointCount == 1 ? start : fromBox2d(touch.points[1]);
    return Contact{.normal = normal,
                   .start = clampToFaces(start, normal.perpendicular(), pair),
                   .end = clampToFaces(end, normal.perpendicular(), pair)};
}

/// Pieces that lie against the same face make one contact, from end to end.
void addOrExtend(std::vector<Contact>& contacts, const Contact& added, double reach)
{
    const auto same = std::ranges::find_if(contacts, [&](const Contact& contact) {
        return contact.normal.dot(added.normal) > sameNormalCosine &&
               std::abs((added.start - contact.start).dot(contact.normal)) <= reach;
    });
    if (same == contacts.end()) {
        contacts.push_back(added);
        return;
    }
    const auto [start, end] =
        std::ranges::minmax({same->start, same->end, added.start, added.end}, {},
                            [&](Vec2 point) { return same->normal.cross(point); });
    same->start = start;
    same->end = end;
}

} // namespace

std::vector<Contact> findContacts(std::span<const Body> bodies, double reach)
{
    std::vector<std::vector<PosedPiece>> pieces;
    for (const Body& body : bodies) {
        pieces.push_back(posedPiecesOf(body, reach));
    }
    std::vector<Contact> contacts;
    for (const auto& [first, second] : nearPairs(bodies, reach)) {
        std::vector<Contact> ofPair;
        for (const PosedPiece& piece : pieces[first]) {
            for (const PosedPiece& other : pieces[second]) {
                if (const std::optional<Contact> contact = contactOf(piece, other)) {
                    addOrExtend(ofPair, *contact, reach);
                }
            }
        }
        for (const Contact& contact : ofPair) {
            contacts.push_back({first, second, contact.normal, contact.start, contact.end});
        }
    }
    return contacts;
}

std::vector<Overlap> findOverlaps(std::span<const Body> bodies, double allowedDepth)
{
    std::vector<Overlap> overlaps;
    for (const auto& [first, second] : nearPairs(bodies, 0)) {
        const double depth = penetration(bodies[first].pieces(), bodies[second].pieces());
        if (depth > allowedDepth) {
            overlaps.push_back({first, second, depth});
        }
    }
    return overlaps;
}

} // namespace topple::physics
