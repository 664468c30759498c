#include "generator/layout/land_building.h"

#include "generator/building/terrain/terrain.h"
#include "generator/editing/editing.h"

#include <algorithm>

namespace topple::layout {
namespace {

// In world units.
/// A terrace reaches this far past what stands on it.
constexpr double terraceRim = 0.2;
/// Land that is no further under a structure's floor is filled up to it.
constexpr double deepestFill = 0.3;

std::vector<terrain::Terrace> terracesOn(const physics::Outline& outline,
                                         std::span<const BuiltStructure> structures,
                                         const physics::RuleSet& rules)
{
    const Box land = physics::boundsOf(outline);
    std::vector<terrain::Terrace> terraces;
    for (const BuiltStructure& built : structures) {
        const double floor = built.structure.placement.lift;
        if (built.objects.empty() ||
            !Interval{land.y.low, land.y.high + deepestFill}.contains(floor)) {
            continue;
        }
        if (const Interval x = built.hull(rules).x.grown(terraceRim); x.overlap(land.x) > 0) {
            terraces.push_back({x, floor});
        }
    }
    return terraces;
}

} // namespace

void buildLand(BuiltStructure& land, const InkGroup& group,
               std::span<const BuiltStructure> structures, const building::SheetFrame& frame,
               const physics::RuleSet& rules)
{
    const building::HandEdits edits = land.handEdits(rules);
    const sketch::PieceId source{land.parts.front().id};
    land.objects.clear();
    land.records.clear();
    for (const sketch::Ring& ring : group.land) {
        const physics::Outline outline = aboveGround(ring, frame);
        for (physics::LevelObject& platform : terrain::platformsFor(
                 terrain::terraced(outline, terracesOn(outline, structures, rules)), rules)) {
            // As on the ground, a structure's lowest blocks are half a skin above their floor.
            platform.pose.position =
                physics::tidied(platform.pose.position + Vec2{0, rules.world.groundY});
            const furnishing::BuiltObject record{
                .source = source,
                .box = editing::boundsOf(platform, rules).grown(rules.world.skin / 2)};
            land.records.push_back(record);
            if (!edits.replaces(record)) {
                land.objects.push_back(std::move(platform));
            }
        }
    }
    std::ranges::copy(edits.pinned(), std::back_inserter(land.objects));
}

} // namespace topple::layout
