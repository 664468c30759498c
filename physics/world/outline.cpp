#include "physics/world/outline.h"

#include <limits>

namespace topple::physics {
namespace {

/// Calls `visit` with the outward normal of each edge of `outline`, and the gap to `other`.
template <typename Visitor>
void forEachEdgeGap(const Outline& outline, const Outline& other, Visitor visit)
{
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        const Vec2 outward = (from - to).perpendicular() * (1 / (to - from).length());
        double gap = std::numeric_limits<double>::max();
        for (const Vec2 point : other) {
            gap = std::min(gap, outward.dot(point - from));
        }
        visit(outward, gap);
        from = to;
    }
}

} // namespace

Outline placed(Outline outline, const Pose& pose)
{
    const Vec2 axis{std::cos(toRadians(pose.rotation)), std::sin(toRadians(pose.rotation))};
    for (Vec2& point : outline) {
        point = pose.position + axis * point.x + axis.perpendicular() * point.y;
    }
    return outline;
}

Box boundsOf(const Outline& outline)
{
    const auto [left, right] = std::ranges::minmax(outline, {}, &Vec2::x);
    const auto [bottom, top] = std::ranges::minmax(outline, {}, &Vec2::y);
    return {{left.x, right.x}, {bottom.y, top.y}};
}

Box boundsOf(const Pieces& pieces)
{
    Box bounds = boundsOf(pieces.front());
    for (const Outline& piece : pieces) {
        bounds = bounds.hull(boundsOf(piece));
    }
    return bounds;
}

double areaOf(const Outline& outline)
{
    double twiceArea = 0;
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        twiceArea += from.cross(to);
        from = to;
    }
    return twiceArea / 2;
}

Vec2 centroidOf(const Outline& outline)
{
    Vec2 moment;
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        moment = moment + (from + to) * from.cross(to);
        from = to;
    }
    return moment * (1 / (6 * areaOf(outline)));
}

bool encloses(const Outline& outline, Vec2 point)
{
    bool isInside = false;
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < std::lerp(from.x, to.x, (point.y - from.y) / (to.y - from.y))) {
            isInside = !isInside;
        }
        from = to;
    }
    return isInside;
}

double distanceToSegment(Vec2 point, Vec2 from, Vec2 to)
{
    const Vec2 along = to - from;
    const double share =
        from == to ? 0 : std::clamp((point - from).dot(along) / along.dot(along), 0.0, 1.0);
    const Vec2 away = point - from - along * share;
    return std::sqrt(away.dot(away));
}

double distanceTo(const Outline& outline, Vec2 point)
{
    if (encloses(outline, point)) {
        return 0;
    }
    double nearest = std::numeric_limits<double>::max();
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        nearest = std::min(nearest, distanceToSegment(point, from, to));
        from = to;
    }
    return nearest;
}

bool segmentsCross(Vec2 from, Vec2 to, Vec2 otherFrom, Vec2 otherTo)
{
    const auto separates = [](Vec2 start, Vec2 end, Vec2 first, Vec2 second) {
        return (end - start).cross(first - start) * (end - start).cross(second - start) < 0;
    };
    return separates(from, to, otherFrom, otherTo) && separates(otherFrom, otherTo, from, to);
}

std::vector<EdgeGap> gapsAlongEdges(const Outline& first, const Outline& second)
{
    std::vector<EdgeGap> gaps;
    forEachEdgeGap(first, second, [&](Vec2 normal, double gap) { gaps.push_back({normal, gap}); });
    forEachEdgeGap(second, first,
                   [&](Vec2 normal, double gap) { gaps.push_back({normal * -1, gap}); });
    return gaps;
}

double penetration(const Outline& first, const Outline& second)
{
    double widest = std::numeric_limits<double>::lowest();
    const auto widen = [&](Vec2, double gap) { widest = std::max(widest, gap); };
    forEachEdgeGap(first, second, widen);
    forEachEdgeGap(second, first, widen);
    return -widest;
}

double penetration(const Pieces& first, const Pieces& second)
{
    double deepest = std::numeric_limits<double>::lowest();
    for (const Outline& piece : first) {
        for (const Outline& other : second) {
            deepest = std::max(deepest, penetration(piece, other));
        }
    }
    return deepest;
}

} // namespace topple::physics
