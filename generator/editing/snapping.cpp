#include "generator/editing/snapping.h"

namespace topple::editing {
namespace {

/// Objects further off than this, across the axis, are no neighbours.
constexpr double neighbourReach = 2.5;
/// To touch matters more than to line up, so that a stack is at rest before it is neat.
constexpr double touchingWeight = 0.4;

/// The best way found so far to snap along one axis.
struct Pull {
    double cost = 0;
    double offset = 0;
    std::optional<double> line;
    Interval across;

    void consider(double from, double to, double weight, Interval extent, double reach)
    {
        if (const double distance = std::abs(to - from);
            distance <= reach && (!line || distance * weight < cost)) {
            *this = {distance * weight, to - from, to, extent};
        }
    }
};

Pull pullAlong(Interval Box::* axis, Interval Box::* other, const Box& box,
               const std::vector<Box>& others, double skin, double reach)
{
    Pull best;
    const Interval own = box.*axis;
    for (const Box& neighbour : others) {
        const double gap = -(box.*other).overlap(neighbour.*other);
        const Interval theirs = neighbour.*axis;
        const Interval extent = (box.*other).hull(neighbour.*other);
        if (gap < 0) {
            best.consider(own.low, theirs.high + skin, touchingWeight, extent, reach);
            best.consider(own.high, theirs.low - skin, touchingWeight, extent, reach);
        }
        if (gap < neighbourReach) {
            // Of neighbours that would do equally, the nearer wins.
            const double weight = 1 + 3 * std::max(gap, 0.0);
            best.consider(own.centre(), theirs.centre(), 0.8 * weight, extent, reach);
            best.consider(own.low, theirs.low, weight, extent, reach);
            best.consider(own.high, theirs.high, weight, extent, reach);
        }
    }
    return best;
}

} // namespace

Snapper::Snapper(const physics::Level& level, const Selection& moving,
                 const physics::RuleSet& rules)
    : m_groundY(rules.world.groundY), m_skin(rules.world.skin)
{
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (!std::ranges::binary_search(moving, index)) {
            m_others.push_back(boundsOf(level.objects[index], rules));
        }
    }
}

Snap Snapper::snap(const Box& box, double reach) const
{
    const Pull x = pullAlong(&Box::x, &Box::y, box, m_others, m_skin, reach);
    Pull y = pullAlong(&Box::y, &Box::x, box, m_others, m_skin, reach);
    y.consider(box.y.low, m_groundY + m_skin, touchingWeight, box.x.grown(0.3), reach);

    Snap result{.offset = {x.offset, y.offset}};
    if (x.line) {
        result.guides.push_back({Interval::around(*x.line, 0), x.across});
    }
    if (y.line) {
        result.guides.push_back({y.across, Interval::around(*y.line, 0)});
    }
    return result;
}

} // namespace topple::editing
