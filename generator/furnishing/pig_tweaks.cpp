#include "generator/furnishing/pig_tweaks.h"

#include "generator/furnishing/loose_objects.h"
#include "generator/furnishing/seats.h"
#include "generator/furnishing/targets.h"
#include "generator/survey/survey.h"

#include <algorithm>

namespace topple::furnishing {
namespace {

/// More blocks than this on a bird's way add nothing to a pig's shelter.
constexpr int fullCover = 3;
// These count as so many blocks on the way.
constexpr double worthOfRoof = 1;
constexpr double worthOfRoom = 2;
constexpr double worthOfLoneliness = 4;
/// From this far from the other pigs and from TNT, a pig needs a bird of its own. In world units.
constexpr double lonelyDistance = 4;
/// A pig that changes its size may shift this far, in world units.
constexpr double resizingShift = 0.4;

/// The free places for one type of pig. The level must not hold the pig that is to sit there.
class PigSeats {
public:
    PigSeats(const BuiltLevel& piece, const physics::TargetType& type, const TweakDef& def)
        : m_def(def), m_scene(piece.level, def.rules),
          m_seating(m_scene, type.shape, {.isSnug = true}),
          m_seats(m_seating.firmSeats(survey::Supports(m_scene), false))
    {
    }

    /// Nothing for a place that no bird gets to.
    [[nodiscard]] std::optional<double> shelterAt(Vec2 place) const
    {
        const std::optional<int> cover = m_sight.coverOf(place);
        if (!cover) {
            return std::nullopt;
        }
        double nearest = lonelyDistance;
        for (const survey::SceneNode& node : m_scene.nodes()) {
            if (node.isPig() || node.isTnt()) {
                nearest = std::min(nearest, (node.centre() - place).length());
            }
        }
        return std::min(*cover, fullCover) + (survey::isRoofed(m_scene, place) ? worthOfRoof : 0) +
               (survey::roomAround(m_scene, place) ? worthOfRoom : 0) +
               worthOfLoneliness * nearest / lonelyDistance;
    }

    /// The most sheltered place for a harder level, and the least for an easier one. It must beat
    /// the shelter that the pig has now, if it has any.
    [[nodiscard]] std::optional<Box> bestBeyond(std::optional<double> present) const
    {
        const double sign = m_def.isHarder() ? 1 : -1;
        std::optional<Box> best;
        for (const Seat& seat : m_seats) {
            for (const Box& spot : m_seating.spotsOn(seat)) {
                const std::optional<double> shelter = shelterAt(spot.centre());
                const double lead = best ? 0 : 0.5;
                if (shelter && !m_def.furnishing.refuses(spot) &&
                    (!present || sign * (*shelter - *present) > lead)) {
                    best = spot;
                    present = shelter;
                }
            }
        }
        return best;
    }

    /// On the same floor as the old place, and as near to it as there is room.
    [[nodiscard]] std::optional<Box> inPlaceOf(const Box& old) const
    {
        std::optional<Box> best;
        double nearest = resizingShift;
        for (const Seat& seat : m_seats) {
            const Box spot = m_seating.boxAt(seat, seat.centres.nearest(old.x.centre()));
            const Vec2 shift{spot.x.centre() - old.x.centre(), 2 * (spot.y.low - old.y.low)};
            if (shift.length() < nearest) {
                best = spot;
                nearest = shift.length();
            }
        }
        return best;
    }

private:
    const TweakDef& m_def;
    survey::Scene m_scene;
    survey::LineOfSight m_sight{m_scene};
    Seating m_seating;
    std::vector<Seat> m_seats;
};

/// Those that may change, from the one whose change would do most.
std::vector<physics::LevelObject> loosePigsOf(const BuiltLevel& piece, const TweakDef& def)
{
    const std::vector<int> loose = looseObjectsOf(Role::Pig, piece, def.rules);
    std::vector<physics::LevelObject> pigs;
    for (const int pig : def.pigs) {
        if (std::ranges::binary_search(loose, pig)) {
            pigs.push_back(piece.level.objects[pig]);
        }
    }
    if (!def.isHarder()) {
        std::ranges::reverse(pigs);
    }
    return pigs;
}

BuiltLevel withoutPig(BuiltLevel piece, const physics::LevelObject& pig,
                      const physics::RuleSet& rules)
{
    takeOut(piece, pig, rules);
    return piece;
}

void seatPig(BuiltLevel& piece, physics::LevelObject pig, const physics::TargetType& type,
             const Box& place, const physics::RuleSet& rules)
{
    pig.type = type.name;
    pig.pose = poseIn(place, type.shape);
    piece.add(pig, Role::Pig, rules);
}

/// The type with the next more life, or the next less; null if there is none.
const physics::TargetType* nextSizeOf(const physics::LevelObject& pig, const TweakDef& def)
{
    const double life = physics::findNamed(def.rules.pigs, pig.type)->life;
    const physics::TargetType* next = nullptr;
    for (const physics::TargetType& type : def.rules.pigs) {
        const bool isThatWay = def.isHarder() ? type.life > life : type.life < life;
        if (isThatWay &&
            (next == nullptr || std::abs(type.life - life) < std::abs(next->life - life))) {
            next = &type;
        }
    }
    return next;
}

} // namespace

void changePigCount(BuiltLevel& piece, const TweakDef& def)
{
    if (!def.isHarder()) {
        if (const auto pigs = loosePigsOf(piece, def); !pigs.empty() && def.pigs.size() > 1) {
            takeOut(piece, pigs.front(), def.rules);
        }
        return;
    }
    const physics::TargetType& type = lightestPig(def.rules);
    const std::optional<Box> place = PigSeats(piece, type, def).bestBeyond(std::nullopt);
    if (place && std::ssize(def.pigs) < FurnishingSettings::largestCount) {
        seatPig(piece, {.kind = physics::ObjectKind::Pig}, type, *place, def.rules);
    }
}

void movePig(BuiltLevel& piece, const TweakDef& def)
{
    for (const physics::LevelObject& pig : loosePigsOf(piece, def)) {
        const physics::TargetType& type = *physics::findNamed(def.rules.pigs, pig.type);
        BuiltLevel rest = withoutPig(piece, pig, def.rules);
        const PigSeats seats(rest, type, def);
        const std::optional<double> shelter = seats.shelterAt(pig.pose.position);
        // One that no plain shot gets to is as well hidden as can be.
        if (const std::optional<Box> place = seats.bestBeyond(shelter);
            place && (shelter || !def.isHarder())) {
            seatPig(rest, pig, type, *place, def.rules);
            piece = std::move(rest);
            return;
        }
    }
}

void resizePigs(BuiltLevel& piece, const TweakDef& def)
{
    for (const physics::LevelObject& pig : loosePigsOf(piece, def)) {
        const physics::TargetType* type = nextSizeOf(pig, def);
        const std::optional<Box> old = survey::footprintOf(pig, def.rules);
        if (type == nullptr || !old) {
            continue;
        }
        BuiltLevel rest = withoutPig(piece, pig, def.rules);
        if (const std::optional<Box> place = PigSeats(rest, *type, def).inPlaceOf(*old)) {
            seatPig(rest, pig, *type, *place, def.rules);
            piece = std::move(rest);
        }
    }
}

} // namespace topple::furnishing
