#include "generator/procedural/structures/structure_fitness.h"

#include "generator/furnishing/furnishing.h"
#include "generator/survey/survey.h"
#include "physics/statics/equilibrium.h"

#include <set>

namespace topple::procedural {
namespace {

constexpr int tiltsEachWay = 9;
constexpr double degreesPerTilt = 5;

/// As many places on and in the structure as could hold pigs at once.
std::vector<Vec2> pigPlacesIn(const physics::Level& level, const Box& bounds,
                              const physics::RuleSet& rules)
{
    const survey::Scene scene(level, rules);
    const furnishing::Seating seating(scene, furnishing::lightestPig(rules).shape);
    std::vector<Box> taken;
    std::vector<Vec2> places;
    for (const furnishing::Seat& seat : seating.seats()) {
        for (const Box& spot : seating.spotsOn(seat)) {
            if (bounds.x.contains(spot.x.centre()) &&
                std::ranges::none_of(taken,
                                     [&](const Box& other) { return other.overlaps(spot); })) {
                taken.push_back(spot);
                places.push_back(spot.centre());
            }
        }
    }
    return places;
}

double varietyOf(const RowStructure& structure)
{
    std::set<const OrientedBlock*> bricks;
    for (const RowStructure::Row& row : structure.rows) {
        for (const RowStructure::Block& block : row) {
            bricks.insert(block.brick);
        }
    }
    return static_cast<double>(bricks.size());
}

} // namespace

physics::Level levelOf(const RowStructure& structure, const physics::RuleSet& rules)
{
    physics::Level level = physics::emptyLevel(rules);
    structure.place(level, {rules.layout.objectsX.centre(), rules.world.groundY}, rules);
    return level;
}

int tiltsBorne(const physics::Level& level, const physics::RuleSet& rules)
{
    int borne = 0;
    for (const double way : {-degreesPerTilt, degreesPerTilt}) {
        for (int tilt = 1; tilt <= tiltsEachWay &&
                           physics::solveEquilibrium(level, rules, {.tilt = way * tilt}).holds();
             ++tilt) {
            ++borne;
        }
    }
    return borne;
}

double fitnessOf(const RowStructure& structure, const StructureFitnessDef& def,
                 const physics::RuleSet& rules)
{
    const physics::Level level = levelOf(structure, rules);
    const Box bounds = structure.bounds(rules.world.skin)
                           .shifted({rules.layout.objectsX.centre(), rules.world.groundY});
    const std::vector<Vec2> pigs = pigPlacesIn(level, bounds, rules);
    const double fewPigs = 1 / (1 + static_cast<double>(pigs.size()));
    const double huddle = 1 - survey::dispersionOf(pigs, bounds);
    // The weights are those of the papers' experiments.
    if (def.kind == StructureFitness::Shape) {
        return fewPigs + 0.01 * std::abs(def.wantedBlocks - structure.blockCount()) +
               0.2 * std::abs(def.wantedAspect - bounds.width() / bounds.height()) + huddle;
    }
    const auto rows = static_cast<double>(structure.rows.size());
    return huddle * fewPigs + 0.5 * rows / (rows + varietyOf(structure)) +
           0.5 * (1 - tiltsBorne(level, rules) / (2.0 * tiltsEachWay));
}

} // namespace topple::procedural
