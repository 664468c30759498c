#include "physics/world/polygon.h"

#include "physics/world/convex_cutting.h"

#include <optional>

namespace topple::physics {
namespace {

using FaultKind = PolygonFault::Kind;

/// A corner this near to another edge touches it, in world units.
constexpr double touchingDistance = 0.001;
/// That of a right triangle of the smallest size that a shape may have.
constexpr double leastArea = 0.001;
/// Every piece costs time in every step, so a rule set's own cutting is the best of many.
constexpr int triesForFewest = 16;
/// With more tries, different seeds would tend to the same pieces.
constexpr int triesForVariety = 2;

struct RingEdge {
    int ring = 0;
    Vec2 from;
    Vec2 to;
};

std::optional<PolygonFault> findCountFault(const std::vector<Outline>& rings)
{
    std::size_t corners = 0;
    for (int ring = 0; ring < std::ssize(rings); ++ring) {
        corners += rings[ring].size();
        if (rings[ring].size() < 3) {
            return PolygonFault{FaultKind::TooFewCorners, ring};
        }
        if (corners > Polygon::mostCorners) {
            return PolygonFault{FaultKind::TooManyCorners, ring};
        }
    }
    return rings.empty() ? std::optional(PolygonFault{FaultKind::TooFewCorners}) : std::nullopt;
}

std::optional<PolygonFault> findEdgeFault(const std::vector<Outline>& rings)
{
    std::vector<RingEdge> edges;
    for (int ring = 0; ring < std::ssize(rings); ++ring) {
        const Outline& corners = rings[ring];
        for (std::size_t corner = 0; corner < corners.size(); ++corner) {
            edges.push_back({ring, corners[corner], corners[(corner + 1) % corners.size()]});
        }
    }
    const auto findPair = [&](FaultKind kind, auto isFaulty) -> std::optional<PolygonFault> {
        for (const RingEdge& edge : edges) {
            for (const RingEdge& other : edges) {
                if (&edge != &other && isFaulty(edge, other)) {
                    return PolygonFault{kind, std::max(edge.ring, other.ring), edge.from};
                }
            }
        }
        return std::nullopt;
    };
    const auto areWelded = [](const RingEdge& edge, const RingEdge& other) {
        // The margin is for Box2D's single precision.
        return (edge.from - other.from).length() < 1.01 * Polygon::weldDistance;
    };
    const auto meet = [](const RingEdge& edge, const RingEdge& other) {
        return segmentsCross(edge.from, edge.to, other.from, other.to) ||
               (edge.from != other.to &&
                distanceToSegment(edge.from, other.from, other.to) < touchingDistance);
    };
    const std::optional<PolygonFault> welding = findPair(FaultKind::CornersTooNear, areWelded);
    return welding ? welding : findPair(FaultKind::Crossing, meet);
}

/// No edges cross, so one corner tells where a whole hole is.
std::optional<PolygonFault> findHoleFault(const std::vector<Outline>& rings)
{
    for (int hole = 1; hole < std::ssize(rings); ++hole) {
        for (int other = 0; other < std::ssize(rings); ++other) {
            if (other != hole && encloses(rings[other], rings[hole].front()) != (other == 0)) {
                return PolygonFault{FaultKind::HoleOutside, hole, rings[hole].front()};
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::variant<Polygon, PolygonFault> makePolygon(std::vector<Outline> rings)
{
    for (Outline& ring : rings) {
        // Many programs close a ring by repeating its first corner.
        if (ring.size() > 1 && ring.front() == ring.back()) {
            ring.pop_back();
        }
    }
    for (const auto findFault : {findCountFault, findEdgeFault, findHoleFault}) {
        if (const std::optional<PolygonFault> fault = findFault(rings)) {
            return *fault;
        }
    }
    double area = 0;
    for (Outline& ring : rings) {
        if (areaOf(ring) < 0) {
            std::ranges::reverse(ring);
        }
        area += &ring == &rings.front() ? areaOf(ring) : -areaOf(ring);
    }
    if (area < leastArea) {
        return PolygonFault{FaultKind::NoArea, 0, rings.front().front()};
    }
    Polygon polygon{.outline = rings.front(), .holes = {rings.begin() + 1, rings.end()}};
    polygon.pieces = cutIntoConvexPieces(polygon.outline, polygon.holes, 0, triesForFewest);
    return polygon;
}

Polygon recut(Polygon polygon, std::uint64_t seed)
{
    if (polygon.pieces.size() > 1) {
        polygon.pieces = cutIntoConvexPieces(polygon.outline, polygon.holes, seed, triesForVariety);
    }
    return polygon;
}

} // namespace topple::physics
