#include "generator/building/raising.h"

#include "generator/building/masonry/masonry.h"
#include "generator/building/model/model.h"
#include "generator/survey/survey.h"

#include <algorithm>

namespace topple::building {
namespace {

/// Something that rises, in the place that it had before.
struct Riser {
    Box box;
    double rise = 0;
};

bool restsOn(const Box& carrier, const Box& box, double skin)
{
    return carrier.x.overlap(box.x) > skin && std::abs(carrier.y.high - box.y.low) < 2 * skin;
}

std::optional<double> bottomOfBlocksFor(const sketch::Rect& source, const BuildMemory& memory)
{
    std::optional<double> bottom;
    for (const furnishing::BuiltObject& built : memory.objects) {
        if (built.role == furnishing::Role::Piece && isSameSource(built.source, source)) {
            bottom = std::min(bottom.value_or(built.box.y.low), built.box.y.low);
        }
    }
    return bottom;
}

/// Where the blocks would go at the same scale, if nothing tied them to their last places.
BuildMemory trialBuild(const masonry::ContinuationDef& def, const std::stop_token& stop)
{
    BuildMemory scaleOnly = def.memory;
    scaleOnly.objects.clear();
    const HandEdits none({}, def.rules);
    const auto [settled, fit] = masonry::continueBuild(
        {def.trace, scaleOnly, none, def.kit, def.rules, def.settings}, stop);
    return masonry::describe(fit, settled, def.rules).memory;
}

/// A stack rises as one. Blocks are not as high as they were drawn, so the trial tells how far.
std::vector<Riser> raiseBuiltBlocks(BuildMemory& memory, const BuildMemory& trial, double skin)
{
    std::ranges::stable_sort(memory.objects, {},
                             [](const furnishing::BuiltObject& built) { return built.box.y.low; });
    const BuildMemory former = memory;
    std::vector<Riser> risers;
    for (furnishing::BuiltObject& built : memory.objects) {
        const std::optional<double> before = bottomOfBlocksFor(built.source, former);
        const std::optional<double> after = bottomOfBlocksFor(built.source, trial);
        if (built.role != furnishing::Role::Piece || !before || !after) {
            continue;
        }
        const auto carrier = std::ranges::find_if(
            risers, [&](const Riser& riser) { return restsOn(riser.box, built.box, skin); });
        const double rise = carrier != risers.end() ? carrier->rise : *after - *before;
        risers.push_back({built.box, rise});
        built.box = built.box.shifted({0, rise});
    }
    return risers;
}

bool ridesOn(const Box& carrier, const physics::LevelObject& object, const Box& box, double skin)
{
    if (!object.isPinned) {
        return survey::isSamePlace(carrier, box);
    }
    return carrier.grown(-2 * skin).overlaps(box) ||
           (object.kind != physics::ObjectKind::Platform && restsOn(carrier, box, skin));
}

void raiseRiders(physics::Level& level, std::vector<Riser> risers, const physics::RuleSet& rules)
{
    std::vector<std::pair<Box, physics::LevelObject*>> lowestFirst;
    for (physics::LevelObject& object : level.objects) {
        if (const std::optional<Box> box = survey::footprintOf(object, rules)) {
            lowestFirst.emplace_back(*box, &object);
        }
    }
    std::ranges::stable_sort(lowestFirst, {}, [](const auto& entry) { return entry.first.y.low; });
    for (const auto& [box, object] : lowestFirst) {
        const auto carrier = std::ranges::find_if(risers, [&](const Riser& riser) {
            return ridesOn(riser.box, *object, box, rules.world.skin);
        });
        if (carrier != risers.end()) {
            const double rise = carrier->rise;
            object->pose.position = physics::tidied(object->pose.position + Vec2{0, rise});
            risers.push_back({box, rise});
        }
    }
}

} // namespace

std::optional<PreviousBuild> raisedOntoNewBase(const physics::Level& level,
                                               const masonry::ContinuationDef& def,
                                               const std::stop_token& stop)
{
    if (def.memory.isEmpty() || def.handEdits.isEmpty()) {
        return std::nullopt;
    }
    const double ground = masonry::groundUnder(def.trace, def.memory.groundOnSheet);
    if (ground <= def.memory.groundOnSheet) {
        return std::nullopt;
    }
    BuildMemory memory = def.memory;
    memory.groundOnSheet = ground;
    physics::Level raised = level;
    raiseRiders(raised, raiseBuiltBlocks(memory, trialBuild(def, stop), def.rules.world.skin),
                def.rules);
    return PreviousBuild{std::move(raised), std::move(memory)};
}

} // namespace topple::building
