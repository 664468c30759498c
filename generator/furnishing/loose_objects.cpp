#include "generator/furnishing/loose_objects.h"

#include "generator/survey/survey.h"

#include <algorithm>

namespace topple::furnishing {
namespace {

auto recordOf(const physics::LevelObject& object, const std::vector<BuiltObject>& built,
              const physics::RuleSet& rules)
{
    const std::optional<Box> footprint = survey::footprintOf(object, rules);
    return std::ranges::find_if(built, [&](const BuiltObject& record) {
        return footprint && survey::isSamePlace(record.box, *footprint);
    });
}

/// Without a record, pigs and TNT are furnishing and blocks are structure.
bool playsRole(Role role, const physics::LevelObject& object, const BuiltLevel& piece,
               const physics::RuleSet& rules)
{
    if (const auto record = recordOf(object, piece.built, rules); record != piece.built.end()) {
        return record->role == role;
    }
    return (role == Role::Pig && object.kind == physics::ObjectKind::Pig) ||
           (role == Role::Tnt && object.kind == physics::ObjectKind::Tnt);
}

} // namespace

std::vector<int> looseObjectsOf(Role role, const BuiltLevel& piece, const physics::RuleSet& rules)
{
    const survey::Scene scene(piece.level, rules);
    const survey::Supports supports(scene);
    const auto mayGo = [&](int node) {
        const physics::Body& body = scene[node].body;
        return !body.isFixed() && !piece.level.objects[body.object].isPinned &&
               playsRole(role, piece.level.objects[body.object], piece, rules);
    };
    // Guards go as a whole stack. The others go one by one, and so may carry nothing at all.
    const auto goesAlong = [&](int load) { return role == Role::Guard && mayGo(load); };
    std::vector<int> loose;
    for (int node = 0; node < scene.size(); ++node) {
        if (mayGo(node) && std::ranges::all_of(supports.affectedBy(node), goesAlong)) {
            loose.push_back(scene[node].body.object);
        }
    }
    std::ranges::sort(loose);
    return loose;
}

void takeOut(BuiltLevel& piece, const physics::LevelObject& object, const physics::RuleSet& rules)
{
    if (const auto record = recordOf(object, piece.built, rules); record != piece.built.end()) {
        piece.built.erase(record);
    }
    std::vector<physics::LevelObject>& objects = piece.level.objects;
    if (const auto place = std::ranges::find(objects, object); place != objects.end()) {
        objects.erase(place);
    }
}

} // namespace topple::furnishing
