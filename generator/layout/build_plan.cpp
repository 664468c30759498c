#include "generator/layout/build_plan.h"

#include <algorithm>
#include <set>

namespace topple::layout {
namespace {

/// Terrain that is drawn further above its floor stays in the air. In world units.
constexpr double lowestFloating = 1;

void placeJob(Job& job, const SheetReading& reading, const Landscape& landscape,
              const building::SheetFrame& frame)
{
    const sketch::Trace& trace = *reading.groups[job.group].trace;
    const InkGroup& ink = reading.ink[job.group];
    const sketch::Rect drawn = std::ranges::any_of(trace.parts, &sketch::Part::isBuilt)
                                   ? building::builtBoundsOf(trace.parts)
                                   : ink.bounds;
    const bool standsOnOwnLand = std::ranges::any_of(trace.parts, [&](const sketch::Part& part) {
        return part.kind == sketch::PartKind::Terrain &&
               (drawn.bottom() - part.bounds.bottom()) * frame.scale < lowestFloating;
    });
    job.drawn = frame.aboveGround(drawn);
    job.floor = floorFor(job.drawn, standsOnOwnLand, landscape);
    if (job.former.size() == 1) {
        const BuiltStructure& built = job.former.front();
        const auto isIgnored = [](const auto& part) {
            return part.kind == sketch::PartKind::Ignored;
        };
        // Whether ink is left out depends on its surroundings too.
        job.isChanged = built.structure.ink != ink.fingerprint ||
                        built.structure.need != building::Need::Nothing ||
                        std::ranges::all_of(built.parts, isIgnored) !=
                            std::ranges::all_of(trace.parts, isIgnored);
    }
}

BuiltStructure landFor(const Job& job, const InkGroup& ink, const building::SheetFrame& frame,
                       sketch::PartId& lastPart)
{
    const bool isNew = job.former.empty() || job.former.front().parts.empty();
    if (isNew) {
        lastPart = sketch::PartId{static_cast<std::uint32_t>(lastPart) + 1};
    }
    const sketch::PartId part = isNew ? lastPart : job.former.front().parts.front().id;
    BuiltStructure land{.structure = {.parts = {part},
                                      .placement = frame.placement(),
                                      .id = job.id,
                                      .ink = ink.fingerprint,
                                      .isLand = true},
                        .parts = {{part, sketch::PartKind::Terrain, {ink.bounds}}}};
    for (const BuiltStructure& former : job.former) {
        std::ranges::copy(former.objects, std::back_inserter(land.objects));
        std::ranges::copy(former.records, std::back_inserter(land.records));
    }
    return land;
}

} // namespace

double floorFor(const Box& drawn, bool standsOnOwnLand, const Landscape& landscape)
{
    const double floor = landscape.floorUnder(drawn).height;
    return standsOnOwnLand && drawn.y.low > floor + lowestFloating
               ? physics::tidied(Vec2{0, drawn.y.low}).y
               : floor;
}

BuildPlan planBuild(const Sheet& sheet, const SheetReading& reading, const physics::RuleSet& rules)
{
    const Owners owners(sheet.level, sheet.memory, rules);
    const Landscape landscape = landscapeOf(reading.ink, sheet, owners, rules);
    BuildPlan plan{.lastPart = sheet.memory.parts.lastId};
    int lastId = lastIdIn(sheet.memory);
    std::set<int> lasting;
    for (int group = 0; group < std::ssize(reading.ink); ++group) {
        if (!reading.ink[group].isLand && reading.groups[group].trace->parts.empty()) {
            continue;
        }
        Job job{.group = group};
        for (const int index : reading.groups[group].former) {
            const building::Structure& structure = sheet.memory.structures[index];
            job.former.push_back(
                BuiltStructure::takenFrom(sheet.level, sheet.memory, owners, structure));
            lasting.insert(structure.id);
        }
        job.id = job.former.empty() ? ++lastId : job.former.front().structure.id;
        if (reading.ink[group].isLand) {
            plan.lands.push_back(landFor(job, reading.ink[group], sheet.frame, plan.lastPart));
        } else {
            placeJob(job, reading, landscape, sheet.frame);
            plan.jobs.push_back(std::move(job));
        }
    }
    for (std::size_t index = 0; index < sheet.level.objects.size(); ++index) {
        if (sheet.level.objects[index].isPinned && !lasting.contains(owners.ofObjects[index])) {
            plan.loose.push_back(sheet.level.objects[index]);
        }
    }
    return plan;
}

} // namespace topple::layout
