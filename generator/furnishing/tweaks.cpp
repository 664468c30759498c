#include "generator/furnishing/tweaks.h"

#include "generator/furnishing/birds.h"
#include "generator/furnishing/loose_objects.h"
#include "generator/furnishing/materials.h"
#include "generator/furnishing/pig_tweaks.h"
#include "generator/furnishing/targets.h"
#include "generator/furnishing/weak_points.h"
#include "physics/world/bird_queue.h"

#include <algorithm>

namespace topple::furnishing {
namespace {

void changeBirdCount(physics::Level& level, const TweakDef& def)
{
    const int count = static_cast<int>(level.birds.size());
    const std::vector<physics::QueuedBird> known = physics::queueOf(level, def.rules);
    if (!def.isHarder() && count < FurnishingSettings::largestCount) {
        fillQueue(level, count + 1, def.rules, def.furnishing);
    } else if (def.isHarder() && known.size() > 1) {
        level.birds.erase(level.birds.begin() + known.back().index);
    }
}

/// A blast forgives a bad aim and goes through walls, and a plain bird does neither.
void changeBirdType(physics::Level& level, const TweakDef& def)
{
    using physics::Power;
    const std::vector<physics::BirdType>& types = def.rules.birds;
    const Power wanted = def.isHarder() ? Power::None : Power::Explode;
    const auto type = std::ranges::find(types, wanted, &physics::BirdType::power);
    const std::vector<double>& weights = def.furnishing.palette.birdWeights;
    std::vector<physics::QueuedBird> others = physics::queueOf(level, def.rules);
    std::erase_if(others, [&](const auto& bird) { return bird.type->power == wanted; });
    if (level.areBirdsPinned || others.empty() || type == types.end() ||
        (!weights.empty() && weights.at(type - types.begin()) == 0)) {
        return;
    }
    const physics::QueuedBird replaced = std::ranges::max(
        others, {}, [](const auto& bird) { return bird.type->power == Power::Explode; });
    level.birds[replaced.index].type = type->name;
    physics::makeRoomForBirds(level, def.rules);
}

/// Under some rules, two materials differ only in their looks or for birds that are not there.
bool playAlike(const physics::Game& first, const physics::Game& second)
{
    const auto areAlike = [&](const physics::Body& one, const physics::Body& other) {
        return one.life == other.life && one.friction == other.friction && one.mass == other.mass &&
               one.bounce == other.bounce && one.defence == other.defence &&
               std::ranges::all_of(first.birds(), [&](const physics::BirdType* bird) {
                   return first.rules().damageFactor(*bird, one.material) ==
                          first.rules().damageFactor(*bird, other.material);
               });
    };
    return std::ranges::equal(first.bodies(), second.bodies(), areAlike);
}

void changeMaterials(BuiltLevel& piece, const TweakDef& def)
{
    const physics::Material& weakest =
        *std::ranges::min_element(def.rules.materials, {}, [](const physics::Material& material) {
            return std::pair(material.life, material.friction);
        });
    BuiltLevel painted = piece;
    paintWaysToPigs(painted, def.isHarder() ? strongestMaterial(def.rules) : weakest, def.rules,
                    def.furnishing);
    if (!playAlike({piece.level, def.rules}, {painted.level, def.rules})) {
        piece = std::move(painted);
    }
}

void changeCover(BuiltLevel& piece, const TweakDef& def)
{
    const physics::Level before = piece.level;
    if (!def.isHarder()) {
        for (const int guard : looseObjectsOf(Role::Guard, piece, def.rules)) {
            takeOut(piece, before.objects[guard], def.rules);
        }
        return;
    }
    for (const int pig : def.pigs) {
        if (piece.level == before) {
            shieldPig(pig, piece, def.rules, def.furnishing);
        }
    }
}

void changeTnt(BuiltLevel& piece, const TweakDef& def)
{
    if (!def.isHarder()) {
        FurnishingDef more = def.furnishing;
        more.settings.tnt = std::min(piece.level.count(physics::ObjectKind::Tnt) + 1,
                                     FurnishingSettings::largestCount);
        addTnt(piece, def.rules, more, LoadLimit::FirmSeats);
        return;
    }
    const std::vector<int> loose = looseObjectsOf(Role::Tnt, piece, def.rules);
    if (loose.empty()) {
        return;
    }
    const std::vector<physics::LevelObject>& objects = piece.level.objects;
    const physics::LevelObject deadliest = objects[std::ranges::max(loose, {}, [&](int tnt) {
        return std::ranges::count_if(def.pigs, [&](int pig) {
            return (objects[pig].pose.position - objects[tnt].pose.position).length() <=
                   def.rules.explosion.radius;
        });
    })];
    takeOut(piece, deadliest, def.rules);
}

} // namespace

std::optional<BuiltLevel> tweaked(Tweak tweak, const BuiltLevel& piece, const TweakDef& def)
{
    BuiltLevel changed = piece;
    switch (tweak) {
    case Tweak::BirdCount:
        changeBirdCount(changed.level, def);
        break;
    case Tweak::PigCount:
        changePigCount(changed, def);
        break;
    case Tweak::PigPlaces:
        movePig(changed, def);
        break;
    case Tweak::Materials:
        changeMaterials(changed, def);
        break;
    case Tweak::PigSizes:
        resizePigs(changed, def);
        break;
    case Tweak::Cover:
        changeCover(changed, def);
        break;
    case Tweak::Tnt:
        changeTnt(changed, def);
        break;
    case Tweak::BirdTypes:
        changeBirdType(changed.level, def);
        break;
    }
    return changed.level == piece.level ? std::nullopt : std::optional(std::move(changed));
}

} // namespace topple::furnishing
