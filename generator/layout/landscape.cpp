#include "generator/layout/landscape.h"

#include "physics/world/level.h"

#include <algorithm>
#include <span>

namespace topple::layout {
namespace {

constexpr int floorSamples = 21;
// In world units.
/// Land whose underside is no further above a point still has it inside.
constexpr double landReach = 0.15;
/// Something may be drawn this far into the objects that it is to stand on.
constexpr double ledgeReach = 0.4;
constexpr double sameLevel = 0.02;
/// A shallower dip is filled in.
constexpr double shallowestValley = 0.7;
/// Ledges bear something if they reach across this share of its width.
constexpr double leastLedgeShare = 0.6;

/// The top of the highest stretch of land at the point's x that begins under the point.
double surfaceOf(const physics::Outline& land, Vec2 point)
{
    std::vector<double> crossings;
    for (std::size_t index = 0; index < land.size(); ++index) {
        const Vec2 from = land[index];
        const Vec2 to = land[(index + 1) % land.size()];
        if ((from.x <= point.x) != (to.x <= point.x)) {
            crossings.push_back(from.y + (to.y - from.y) * (point.x - from.x) / (to.x - from.x));
        }
    }
    std::ranges::sort(crossings);
    double surface = 0;
    for (std::size_t index = 0; index + 1 < crossings.size(); index += 2) {
        surface = crossings[index] <= point.y + landReach ? crossings[index + 1] : surface;
    }
    return surface;
}

} // namespace

void Landscape::addLand(int id, physics::Outline outline)
{
    m_lands.emplace_back(id, std::move(outline));
}

void Landscape::addLedge(const Box& box)
{
    m_ledges.push_back(box);
}

Floor Landscape::floorAt(Vec2 point) const
{
    Floor floor;
    for (const auto& [id, outline] : m_lands) {
        if (const double surface = surfaceOf(outline, point); surface > floor.height) {
            floor = {surface, id};
        }
    }
    return floor;
}

std::vector<Floor> Landscape::floorsAlong(const Box& bounds) const
{
    std::vector<Floor> floors;
    floors.reserve(floorSamples);
    for (int sample = 0; sample < floorSamples; ++sample) {
        floors.push_back(floorAt({bounds.x.low + bounds.width() * sample / (floorSamples - 1),
                                  std::max(bounds.y.low, 0.0)}));
    }
    return floors;
}

std::optional<double> Landscape::ledgeUnder(const Box& bounds) const
{
    std::vector<Box> under;
    std::ranges::copy_if(m_ledges, std::back_inserter(under), [&](const Box& ledge) {
        return ledge.x.overlap(bounds.x) >= 0 && ledge.y.high <= bounds.y.low + ledgeReach;
    });
    if (under.empty()) {
        return std::nullopt;
    }
    const double top = physics::hullOf(under).y.high;
    std::erase_if(under, [top](const Box& ledge) { return ledge.y.high < top - sameLevel; });
    const bool bears =
        physics::hullOf(under).x.overlap(bounds.x) >= leastLedgeShare * bounds.width();
    return bears ? std::optional(top) : std::nullopt;
}

Floor Landscape::floorUnder(const Box& bounds) const
{
    // At the median, as much of a slope is cut as is filled.
    std::vector<Floor> floors = floorsAlong(bounds);
    std::ranges::stable_sort(floors, {}, &Floor::height);
    Floor floor = floors[floors.size() / 2];
    if (const std::optional<double> ledge = ledgeUnder(bounds); ledge && *ledge > floor.height) {
        floor = {*ledge};
    }
    floor.height = physics::tidied(Vec2{0, floor.height}).y;
    return floor;
}

std::vector<int> Landscape::landsBridgedBy(const Box& bounds) const
{
    constexpr std::size_t endSamples = floorSamples / 5;
    const std::vector<Floor> floors = floorsAlong(bounds);
    const std::span all(floors);
    const Floor left = std::ranges::max(all.first(endSamples), {}, &Floor::height);
    const Floor right = std::ranges::max(all.last(endSamples), {}, &Floor::height);
    const double lowestWithin =
        std::ranges::min(all.subspan(endSamples, floorSamples - 2 * endSamples), {}, &Floor::height)
            .height;
    if (!left.land || !right.land ||
        std::min(left.height, right.height) < lowestWithin + shallowestValley) {
        return {};
    }
    return {*left.land, *right.land};
}

} // namespace topple::layout
