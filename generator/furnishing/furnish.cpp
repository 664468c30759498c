#include "generator/furnishing/furnish.h"

#include "generator/editing/editing.h"
#include "generator/furnishing/birds.h"
#include "generator/furnishing/materials.h"
#include "generator/furnishing/ornaments.h"
#include "generator/furnishing/targets.h"
#include "generator/furnishing/weak_points.h"
#include "generator/survey/survey.h"
#include "physics/play/rest_check.h"

namespace topple::furnishing {
namespace {

bool includes(const FurnishingDef& def, Pass pass)
{
    return std::ranges::count(def.passes, pass) > 0;
}

BuiltLevel furnishWith(LoadLimit limit, BuiltLevel piece, const physics::RuleSet& rules,
                       const FurnishingDef& def)
{
    if (includes(def, Pass::Pigs)) {
        addPigs(piece, rules, def, limit);
    }
    if (includes(def, Pass::Tnt)) {
        addTnt(piece, rules, def, limit);
    }
    if (includes(def, Pass::Ornaments) && def.settings.ornaments) {
        addOrnaments(piece, rules, def, limit);
    }
    if (includes(def, Pass::Guards) && limit == LoadLimit::FirmSeats) {
        guardWeakPoints(piece, rules, def);
    }
    if (includes(def, Pass::Materials) && limit != LoadLimit::FixedFloors) {
        assignMaterials(piece, rules, def);
    }
    if (includes(def, Pass::Birds) && !piece.level.areBirdsPinned) {
        piece.level.birds.clear();
        fillQueue(piece.level,
                  def.settings.birds.value_or(
                      birdsByFormula(piece.level, rules, def.settings.difficulty)),
                  rules, def);
    }
    return piece;
}

std::optional<Pass> passOf(Role role)
{
    switch (role) {
    case Role::Pig:
        return Pass::Pigs;
    case Role::Tnt:
        return Pass::Tnt;
    case Role::Ornament:
        return Pass::Ornaments;
    case Role::Guard:
        return Pass::Guards;
    case Role::Piece:
    case Role::Prop:
    case Role::Stamp:
        break;
    }
    return std::nullopt;
}

/// The pass that may take the node away, if any.
std::optional<Pass> ownerOf(const survey::SceneNode& node, const BuiltLevel& piece,
                            const physics::RuleSet& rules)
{
    if (node.body.isFixed() || piece.level.objects[node.body.object].isPinned) {
        return std::nullopt;
    }
    const Box footprint = node.bounds.grown(rules.world.skin / 2);
    const auto record = std::ranges::find_if(piece.built, [&](const BuiltObject& built) {
        return survey::isSamePlace(built.box, footprint);
    });
    if (record != piece.built.end()) {
        return passOf(record->role);
    }
    if (node.isBlock()) {
        return std::nullopt;
    }
    return node.isPig() ? Pass::Pigs : Pass::Tnt;
}

BuiltLevel stripped(BuiltLevel piece, const physics::RuleSet& rules, const FurnishingDef& def)
{
    const auto isToGo = [&](std::optional<Pass> pass) { return pass && includes(def, *pass); };
    const survey::Scene scene(piece.level, rules);
    const survey::Supports supports(scene);
    std::vector<bool> goes(scene.size());
    for (int node = 0; node < scene.size(); ++node) {
        goes[node] = isToGo(ownerOf(scene[node], piece, rules));
    }
    editing::Selection gone;
    for (int node = 0; node < scene.size(); ++node) {
        // What carries something that stays has become part of the structure.
        if (goes[node] &&
            std::ranges::all_of(supports.affectedBy(node), [&](int load) { return goes[load]; })) {
            gone.push_back(scene[node].body.object);
        }
    }
    editing::remove(piece.level, gone);
    std::erase_if(piece.built,
                  [&](const BuiltObject& built) { return isToGo(passOf(built.role)); });
    return piece;
}

} // namespace

void BuiltLevel::add(const physics::LevelObject& object, Role role, const physics::RuleSet& rules)
{
    level.objects.push_back(object);
    built.push_back({.role = role, .box = survey::footprintOf(object, rules).value_or(Box{})});
}

bool BuiltLevel::isDrawn() const
{
    return std::ranges::count(built, Role::Piece, &BuiltObject::role) > 0;
}

bool FurnishingDef::refuses(const Box& place) const
{
    return std::ranges::any_of(refused,
                               [&](const BuiltObject& old) { return old.box.overlaps(place); });
}

common::Random FurnishingDef::randomFor(Pass pass) const
{
    return common::Random(common::subSeed(common::subSeed(seed, static_cast<std::uint64_t>(pass)),
                                          settings.rollsOf(pass)));
}

BuiltLevel furnish(BuiltLevel structure, const physics::RuleSet& rules, const FurnishingDef& def)
{
    return furnishWith(LoadLimit::FirmSeats, std::move(structure), rules, def);
}

std::optional<BuiltLevel> furnishAtRest(const BuiltLevel& structure, const physics::RuleSet& rules,
                                        const FurnishingDef& def, const std::stop_token& stop)
{
    std::optional<std::vector<physics::LevelObject>> tried;
    for (const LoadLimit limit :
         {LoadLimit::FirmSeats, LoadLimit::LightLoads, LoadLimit::FixedFloors}) {
        BuiltLevel piece = furnishWith(limit, structure, rules, def);
        if (piece.level.objects != tried && physics::isAtRest(piece.level, rules, stop)) {
            return piece;
        }
        if (!tried && !physics::isAtRest(structure.level, rules, stop)) {
            break;
        }
        tried = std::move(piece.level.objects);
    }
    return std::nullopt;
}

std::optional<BuiltLevel> refurnish(const BuiltLevel& furnished, const physics::RuleSet& rules,
                                    const FurnishingDef& def, const std::stop_token& stop)
{
    const BuiltLevel structure = stripped(furnished, rules, def);
    if (!physics::isAtRest(furnished.level, rules, stop)) {
        return furnish(structure, rules, def);
    }
    return furnishAtRest(structure, rules, def, stop);
}

std::optional<BuiltLevel> reroll(const BuiltLevel& furnished, Pass pass,
                                 const physics::RuleSet& rules, FurnishingDef& def,
                                 const std::stop_token& stop)
{
    constexpr int mostRolls = 12;
    for (int roll = 0; roll < mostRolls && !stop.stop_requested(); ++roll) {
        std::optional<BuiltLevel> piece = refurnish(furnished, rules, def, stop);
        if (!piece || piece->level.birds != furnished.level.birds ||
            !std::ranges::is_permutation(piece->level.objects, furnished.level.objects)) {
            return piece;
        }
        ++def.settings.rollsOf(pass);
    }
    return furnished;
}

} // namespace topple::furnishing
