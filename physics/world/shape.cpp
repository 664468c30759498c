#include "physics/world/shape.h"

#include <limits>

namespace topple::physics {
namespace {

Outline localOutline(const Shape& shape)
{
    const double x = shape.width / 2;
    const double y = shape.height / 2;
    const double flat = shape.flat / 2;
    switch (shape.form) {
    case Form::Round: {
        const double side = flat * y / x;
        return {{-flat, -y}, {flat, -y}, {x, -side}, {x, side},
                {flat, y},   {-flat, y}, {-x, side}, {-x, -side}};
    }
    case Form::RightTriangle:
        return {{-x, -y}, {x, -y}, {-x, y}};
    case Form::Gable: {
        const double eaves = shape.shoulder - y;
        return {{-x, -y}, {x, -y}, {x, eaves}, {flat, y}, {-flat, y}, {-x, eaves}};
    }
    case Form::Box:
        break;
    }
    return {{-x, -y}, {x, -y}, {x, y}, {-x, y}};
}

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

Outline outlineOf(const Shape& shape, const Pose& pose)
{
    const Vec2 axis{std::cos(toRadians(pose.rotation)), std::sin(toRadians(pose.rotation))};
    Outline outline = localOutline(shape);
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

} // namespace topple::physics
