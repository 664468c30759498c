#include "generator/building/terrain/confines.h"

#include "generator/building/terrain/smoothing.h"

#include <optional>

namespace topple::terrain {
namespace {

/// A wall may reach this far into a slab that lies along it, for rounding, in world units.
constexpr double grazing = 1e-6;
/// Further than any land reaches, in world units.
constexpr double farAway = 1e4;

/// What a segment covers of one coordinate while the other is within the lane.
std::optional<Interval> shadowOf(Vec2 from, Vec2 to, double Vec2::* along, Interval lane,
                                 double Vec2::* across)
{
    const Interval inner = lane.grown(-grazing);
    const auto [low, high] = std::minmax(from.*across, to.*across);
    if (high < inner.low || low > inner.high) {
        return std::nullopt;
    }
    double first = from.*along;
    double second = to.*along;
    if (high > low) {
        const double slope = (to.*along - from.*along) / (to.*across - from.*across);
        first = from.*along + slope * (std::max(low, inner.low) - from.*across);
        second = from.*along + slope * (std::min(high, inner.high) - from.*across);
    }
    return Interval{std::min(first, second), std::max(first, second)};
}

} // namespace

Confines::Confines(const physics::Outline& land, Vec2 axis, double floor)
{
    const Slab frame{.axis = axis};
    m_walls.reserve(land.size() + 1);
    Vec2 from = land.back();
    for (const Vec2 to : land) {
        if (!isOnGround(from, to)) {
            m_walls.push_back({frame.toFrame(from), frame.toFrame(to)});
        }
        from = to;
    }
    m_walls.push_back({frame.toFrame({-farAway, floor}), frame.toFrame({farAway, floor})});
}

bool Confines::admits(const Box& box) const
{
    return std::ranges::none_of(m_walls, [&](const Wall& wall) {
        const std::optional<Interval> shadow =
            shadowOf(wall.from, wall.to, &Vec2::x, box.y, &Vec2::y);
        return shadow && shadow->overlap(box.x.grown(-grazing)) >= 0;
    });
}

Box Confines::widened(Box box) const
{
    box.x = stretched(box.x, &Vec2::x, box.y, &Vec2::y);
    return box;
}

Box Confines::heightened(Box box) const
{
    box.y = stretched(box.y, &Vec2::y, box.x, &Vec2::x);
    return box;
}

Interval Confines::stretched(Interval span, double Vec2::* along, Interval lane,
                             double Vec2::* across) const
{
    Interval free{-farAway, farAway};
    for (const Wall& wall : m_walls) {
        if (const auto shadow = shadowOf(wall.from, wall.to, along, lane, across)) {
            if (shadow->centre() < span.centre()) {
                free.low = std::max(free.low, shadow->high);
            } else {
                free.high = std::min(free.high, shadow->low);
            }
        }
    }
    // Only a span that started outside the land meets no wall.
    return free.low == -farAway || free.high == farAway ? span : free.hull(span);
}

} // namespace topple::terrain
