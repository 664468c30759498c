#include "generator/building/raising.h"

#include "generator/building/model/model.h"
#include "generator/survey/survey.h"
#include "physics/statics/support_graph.h"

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
    return physics::SupportGraph::restsOn(box, carrier, 2 * skin);
}

std::optional<double> bottomOfBlocksFor(sketch::PieceId source,
                                        const std::vector<furnishing::BuiltObject>& objects)
{
    std::optional<double> bottom;
    for (const furnishing::BuiltObject& built : objects) {
        if (built.role == furnishing::Role::Piece && built.source == source) {
            bottom = std::min(bottom.value_or(built.box.y.low), built.box.y.low);
        }
    }
    return bottom;
}

/// A stack rises as one. Blocks are not as high as they were drawn, so a trial fit tells how far.
std::vector<Riser> raiseBuiltBlocks(std::vector<furnishing::BuiltObject>& objects, const Fit& trial,
                                    const physics::RuleSet& rules)
{
    std::ranges::stable_sort(objects, {},
                             [](const furnishing::BuiltObject& built) { return built.box.y.low; });
    const std::vector<furnishing::BuiltObject> former = objects;
    const std::map<sketch::PieceId, Box> hulls = trial.hullsByPiece();
    std::vector<Riser> risers;
    for (furnishing::BuiltObject& built : objects) {
        const std::optional<double> before = bottomOfBlocksFor(built.source, former);
        if (!before || !hulls.contains(built.source)) {
            continue;
        }
        const double after = hulls.at(built.source).y.low + trial.placement.offset(rules).y;
        const auto carrier = std::ranges::find_if(risers, [&](const Riser& riser) {
            return restsOn(riser.box, built.box, rules.world.skin);
        });
        const double rise = carrier != risers.end() ? carrier->rise : after - *before;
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

void raiseOntoNewBase(PreviousBuild& previous, const PlacedParts& placed, const Fitter& fitter,
                      const physics::RuleSet& rules, const std::stop_token& stop)
{
    const double ground = groundUnder(placed.parts, placed.placement.groundOnSheet);
    if (!previous.level || ground <= placed.placement.groundOnSheet) {
        return;
    }
    // Where the blocks would go at the same scale, if nothing tied them to their last places.
    const Fit trial = fitter.refit(placed, {}, HandEdits({}, rules), stop);
    raiseRiders(*previous.level, raiseBuiltBlocks(previous.memory.objects, trial, rules), rules);
    for (Structure& structure : previous.memory.structures) {
        if (structure.placement == placed.placement) {
            structure.placement.groundOnSheet = ground;
        }
    }
}

} // namespace topple::building
