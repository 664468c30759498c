#include "generator/furnishing/stamps.h"

#include "generator/furnishing/seats.h"
#include "generator/furnishing/targets.h"
#include "physics/statics/equilibrium.h"

namespace topple::furnishing {
namespace {

/// Unless it stays in its room, a stamp's object may end up this far from it, in world units.
constexpr double stampReach = 2;
/// Things fall, so the way down to a seat counts only this share of one beside or above.
constexpr double fallingShare = 0.35;
/// What bears a stamp's object may not balance nearer than this to an edge, in world units.
constexpr double balanceMargin = 0.02;

std::optional<Box> nearestPlace(const Seating& seating, const std::vector<Seat>& seats, Vec2 point,
                                const std::optional<Box>& room)
{
    std::optional<Box> best;
    // A place in the room comes first, however far it is.
    std::pair nearest{true, stampReach};
    for (const Seat& seat : seats) {
        const Box box = seating.boxAt(seat, seat.centres.nearest(point.x));
        const Vec2 way = box.centre() - point;
        const bool leavesRoom =
            !room || !room->x.contains(box.x.centre()) || !room->y.contains(box.y.centre());
        const std::pair distance{leavesRoom,
                                 Vec2{way.x, way.y < 0 ? fallingShare * way.y : way.y}.length()};
        if (distance < nearest) {
            best = box;
            nearest = distance;
        }
    }
    return best;
}

} // namespace

bool placeNear(physics::Level& level, physics::ObjectKind kind, Vec2 point,
               const physics::RuleSet& rules)
{
    const physics::TargetType& type =
        kind == physics::ObjectKind::Pig ? lightestPig(rules) : rules.tnt;
    const auto append = [&](const Box& box) {
        level.objects.push_back({.kind = kind, .type = type.name, .pose = poseIn(box, type.shape)});
    };
    const survey::Scene scene(level, rules);
    const Seating seating(scene, type.shape, {.alsoAtX = point.x, .isSnug = true});
    const std::optional<Box> room = survey::roomAround(scene, point);
    const std::optional<Box> firm =
        nearestPlace(seating, seating.firmSeats(survey::Supports(scene), false), point, room);

    // An overhang may well bear it, which only the exact test can tell.
    if (const std::optional<Box> wanted = nearestPlace(seating, seating.seats(), point, room);
        wanted && wanted != firm) {
        append(*wanted);
        if (physics::solveEquilibrium(level, rules, {.margin = balanceMargin}).holds()) {
            return true;
        }
        level.objects.pop_back();
    }
    if (firm) {
        append(*firm);
    }
    return firm.has_value();
}

} // namespace topple::furnishing
