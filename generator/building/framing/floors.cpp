#include "generator/building/framing/floors.h"

#include <optional>

namespace topple::framing {
namespace {

// Lengths are in pixels of the drawing's frame.
/// A ground floor lies no higher than this, and than this share of the drawing's height.
constexpr double highestFloor = 36;
constexpr double highestFloorShare = 0.16;
/// What reaches this far below a floor holds it up, and is no slip of the pen.
constexpr double shortestLeg = 14;
constexpr double lowestStorey = 50;
constexpr double usualStorey = 125;
constexpr double narrowestFloor = 40;
/// Walls taper if they move this far sideways together.
constexpr double leastTaper = 50;

/// From wall to wall at this height; nothing if something stands between them.
std::optional<Interval> widthAt(const BayMap& map, int bay, double y)
{
    constexpr double step = 2 * BayMap::pixelsPerColumn;
    const Interval x = map.bays()[bay].bounds.x;
    std::optional<Interval> width;
    int inside = 0;
    for (int sample = 0; (sample + 0.5) * step < x.length(); ++sample) {
        if (const double at = x.low + (sample + 0.5) * step; map.bayAt({at, y}) == bay) {
            width = Interval{width ? width->low : at, at};
            ++inside;
        }
    }
    return width && width->length() < (inside + 2) * step ? width : std::nullopt;
}

/// The height of the lowest place where a roof meets a wall of the bay.
std::optional<double> eavesOf(std::span<const Member> members, const BayMap& map, int bay)
{
    const Interval heights = map.bays()[bay].bounds.y.grown(-lowestStorey);
    std::optional<double> lowest;
    for (const Member& rafter : members) {
        const Vec2 start = rafter.points.front();
        const Vec2 along = rafter.points.back() - start;
        if (rafter.use == Use::Rafter && heights.contains(start.y) &&
            along.length() > lowestStorey &&
            map.bayAt(rafter.centre() - Vec2{0, shortestLeg}) == bay) {
            lowest = std::min(start.y, lowest.value_or(start.y));
        }
    }
    return lowest;
}

std::vector<double> storeysOf(const BayMap& map, int bay)
{
    const Interval y = map.bays()[bay].bounds.y;
    const std::optional<Interval> low = widthAt(map, bay, y.low + y.length() / 5);
    const std::optional<Interval> high = widthAt(map, bay, y.high - y.length() / 8);
    const Interval base = low.value_or(map.bays()[bay].bounds.x);
    std::vector<double> heights;
    if (high && std::abs(base.low - high->low) + std::abs(base.high - high->high) > leastTaper) {
        const auto storeys = static_cast<int>(std::lround(y.length() / usualStorey));
        for (int storey = 1; storey < storeys; ++storey) {
            heights.push_back(y.low + y.length() * storey / storeys);
        }
    }
    return heights;
}

/// `heightsIn` says where a room is to have floors.
template <typename HeightsIn>
std::vector<Member> floorsAt(const BayMap& map, HeightsIn heightsIn)
{
    std::vector<Member> floors;
    for (int index = 0; index < std::ssize(map.bays()); ++index) {
        const Bay& bay = map.bays()[index];
        if (!bay.isEnclosed || bay.isDrawnSolid || bay.bounds.height() < 2 * lowestStorey) {
            continue;
        }
        for (const double y : heightsIn(index)) {
            if (const std::optional<Interval> x = widthAt(map, index, y);
                x && x->length() > narrowestFloor) {
                const Interval whole = x->grown(2 * BayMap::pixelsPerColumn);
                floors.push_back({.points = {{whole.low, y}, {whole.high, y}},
                                  .source = bay.source,
                                  .isAdded = true,
                                  .isOffInk = true});
            }
        }
    }
    return floors;
}

} // namespace

void dropGroundFloors(std::vector<Member>& members, std::span<const DrawnArea> areas, Vec2 size)
{
    std::vector<Box> legs;
    for (const Member& member : members) {
        if (member.use == Use::Post) {
            legs.push_back(physics::boundsOf(member.points));
        }
    }
    for (const DrawnArea& area : areas) {
        legs.push_back(physics::boundsOf(area.rings.front()));
    }
    const std::vector<Member> all = members;
    std::erase_if(members, [&](const Member& member) {
        const Box floor = physics::boundsOf(member.points);
        const auto holdsItUp = [&](const Box& leg) {
            return leg.y.low < floor.y.low - shortestLeg && leg.x.overlap(floor.x) > 0;
        };
        // A line that reaches out beside everything else is no floor.
        const auto isWithin = [&](const Member& other) {
            return other.centre().y > floor.y.high &&
                   physics::boundsOf(other.points).x.grown(shortestLeg).contains(floor.x.centre());
        };
        return member.use == Use::Beam &&
               member.centre().y < std::min(highestFloor, highestFloorShare * size.y) &&
               std::ranges::count_if(legs, holdsItUp) < 2 && std::ranges::any_of(all, isWithin);
    });
}

void addSills(std::vector<Member>& members, std::span<const DrawnArea> areas,
              std::span<const physics::Outline> land, Vec2 size)
{
    if (members.empty() && areas.empty()) {
        return;
    }
    physics::Pieces all(land.begin(), land.end());
    std::ranges::transform(members, std::back_inserter(all), &Member::points);
    for (const DrawnArea& area : areas) {
        all.push_back(area.rings.front());
    }
    const Interval built = physics::boundsOf(all).x;
    const sketch::PartId source = members.empty() ? areas.front().source : members.front().source;
    for (const Interval x : {Interval{0, built.low}, Interval{built.high, size.x}}) {
        if (x.length() > building::InkFrame::tolerance) {
            members.push_back({{{x.low, 0}, {x.high, 0}}, source});
        }
    }
}

std::vector<Member> tieBeams(std::span<const Member> members, const BayMap& map)
{
    return floorsAt(map, [&](int bay) {
        const std::optional<double> eaves = eavesOf(members, map, bay);
        return eaves ? std::vector{*eaves} : std::vector<double>{};
    });
}

void squareArches(std::vector<Member>& members, const BayMap& map)
{
    // The posts stand where the arch is this share of its height, and the lintel lies at this
    // share.
    constexpr double springing = 0.55;
    constexpr double crown = 0.92;
    for (int index = 0; index < std::ssize(map.bays()); ++index) {
        const Bay& bay = map.bays()[index];
        const Interval y = bay.bounds.y;
        const std::optional<Interval> x = widthAt(map, index, std::lerp(y.low, y.high, springing));
        if (!bay.isOpening || !bay.isGable || !bay.isEnclosed || !x ||
            x->length() < narrowestFloor) {
            continue;
        }
        const Box around = bay.bounds.grown(shortestLeg);
        const auto erased = std::erase_if(members, [&](const Member& member) {
            return around.hull(physics::boundsOf(member.points)) == around &&
                   member.centre().y > y.low + shortestLeg;
        });
        if (erased > 0) {
            const double top = std::lerp(y.low, y.high, crown);
            members.push_back({{{x->low, y.low}, {x->low, top}}, bay.source, Use::Post});
            members.push_back({{{x->high, y.low}, {x->high, top}}, bay.source, Use::Post});
            members.push_back(
                {.points = {{x->low - shortestLeg / 2, top}, {x->high + shortestLeg / 2, top}},
                 .source = bay.source,
                 .isOffInk = true});
        }
    }
}

std::vector<Member> storeyFloors(const BayMap& map)
{
    return floorsAt(map, [&](int bay) { return storeysOf(map, bay); });
}

} // namespace topple::framing
