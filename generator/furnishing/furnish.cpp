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

bool includes(const FurnishingDef& def, Part part)
{
    return std::ranges::count(def.parts, part) > 0;
}

Workpiece furnishWith(Caution caution, Workpiece piece, const physics::RuleSet& rules,
                      const FurnishingDef& def)
{
    if (includes(def, Part::Pigs)) {
        addPigs(piece, rules, def, caution);
    }
    if (includes(def, Part::Tnt)) {
        addTnt(piece, rules, def, caution);
    }
    if (includes(def, Part::Ornaments) && def.settings.ornaments) {
        addOrnaments(piece, rules, def, caution);
    }
    if (includes(def, Part::Guards) && caution == Caution::FirmSeats) {
        guardWeakPoints(piece, rules, def);
    }
    if (includes(def, Part::Materials) && caution != Caution::FixedFloors) {
        assignMaterials(piece, rules, def);
    }
    if (includes(def, Part::Birds) && !piece.level.areBirdsPinned) {
        piece.level.birds.clear();
        fillQueue(piece.level,
                  def.settings.birds.value_or(
                      birdsByFormula(piece.level, rules, def.settings.difficulty)),
                  rules, def);
    }
    return piece;
}

std::optional<Part> partOf(Role role)
{
    switch (role) {
    case Role::Pig:
        return Part::Pigs;
    case Role::Tnt:
        return Part::Tnt;
    case Role::Ornament:
        return Part::Ornaments;
    case Role::Guard:
        return Part::Guards;
    case Role::Piece:
    case Role::Prop:
    case Role::Stamp:
        break;
    }
    return std::nullopt;
}

/// The part that may take the thing away, if any.
std::optional<Part> ownerOf(const survey::Thing& thing, const Workpiece& piece,
                            const physics::RuleSet& rules)
{
    if (thing.body.isFixed() || piece.level.objects[thing.body.object].isPinned) {
        return std::nullopt;
    }
    const Box footprint = thing.bounds.grown(rules.world.skin / 2);
    const auto record = std::ranges::find_if(piece.built, [&](const BuiltObject& built) {
        return survey::isSamePlace(built.box, footprint);
    });
    if (record != piece.built.end()) {
        return partOf(record->role);
    }
    if (thing.isBlock()) {
        return std::nullopt;
    }
    return thing.isPig() ? Part::Pigs : Part::Tnt;
}

Workpiece stripped(Workpiece piece, const physics::RuleSet& rules, const FurnishingDef& def)
{
    const auto isToGo = [&](std::optional<Part> part) { return part && includes(def, *part); };
    const survey::Scene scene(piece.level, rules);
    const survey::Supports supports(scene);
    std::vector<bool> goes(scene.size());
    for (int thing = 0; thing < scene.size(); ++thing) {
        goes[thing] = isToGo(ownerOf(scene[thing], piece, rules));
    }
    editing::Selection gone;
    for (int thing = 0; thing < scene.size(); ++thing) {
        // What carries something that stays has become part of the structure.
        if (goes[thing] &&
            std::ranges::all_of(supports.affectedBy(thing), [&](int load) { return goes[load]; })) {
            gone.push_back(scene[thing].body.object);
        }
    }
    editing::remove(piece.level, gone);
    std::erase_if(piece.built,
                  [&](const BuiltObject& built) { return isToGo(partOf(built.role)); });
    return piece;
}

} // namespace

void Workpiece::add(const physics::LevelObject& object, Role role, const physics::RuleSet& rules)
{
    level.objects.push_back(object);
    built.push_back({.role = role, .box = survey::footprintOf(object, rules).value_or(Box{})});
}

bool FurnishingDef::refuses(const Box& place) const
{
    return std::ranges::any_of(refused,
                               [&](const BuiltObject& old) { return old.box.overlaps(place); });
}

common::Random FurnishingDef::randomFor(Part part) const
{
    return common::Random(common::subSeed(common::subSeed(seed, static_cast<std::uint64_t>(part)),
                                          settings.rollsOf(part)));
}

Workpiece furnish(Workpiece structure, const physics::RuleSet& rules, const FurnishingDef& def)
{
    return furnishWith(Caution::FirmSeats, std::move(structure), rules, def);
}

std::optional<Workpiece> furnishAtRest(const Workpiece& structure, const physics::RuleSet& rules,
                                       const FurnishingDef& def, const std::stop_token& stop)
{
    std::optional<std::vector<physics::LevelObject>> tried;
    for (const Caution caution : {Caution::FirmSeats, Caution::LightLoads, Caution::FixedFloors}) {
        Workpiece piece = furnishWith(caution, structure, rules, def);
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

std::optional<Workpiece> refurnish(const Workpiece& furnished, const physics::RuleSet& rules,
                                   const FurnishingDef& def, const std::stop_token& stop)
{
    const Workpiece structure = stripped(furnished, rules, def);
    if (!physics::isAtRest(furnished.level, rules, stop)) {
        return furnish(structure, rules, def);
    }
    return furnishAtRest(structure, rules, def, stop);
}

std::optional<Workpiece> reroll(const Workpiece& furnished, Part part,
                                const physics::RuleSet& rules, FurnishingDef& def,
                                const std::stop_token& stop)
{
    constexpr int mostRolls = 12;
    for (int roll = 0; roll < mostRolls && !stop.stop_requested(); ++roll) {
        std::optional<Workpiece> piece = refurnish(furnished, rules, def, stop);
        if (!piece || piece->level.birds != furnished.level.birds ||
            !std::ranges::is_permutation(piece->level.objects, furnished.level.objects)) {
            return piece;
        }
        ++def.settings.rollsOf(part);
    }
    return furnished;
}

} // namespace topple::furnishing
