#include "generator/layout/structure_building.h"

#include "generator/editing/editing.h"
#include "generator/survey/survey.h"

#include <algorithm>

namespace topple::layout {
namespace {

using building::BuildNote;

/// Planks stick out beyond their lines. In world units.
constexpr double edgeClearance = 0.4;

/// What the pipeline starts from, with everything set down on the ground.
building::PreviousBuild previousOf(const StructureDef& def)
{
    physics::Level level = def.sheet.level;
    level.objects.clear();
    building::BuildMemory memory{.parts = {.lastId = def.lastPart}};
    const bool hasEdits = std::ranges::any_of(def.former, [&](const BuiltStructure& built) {
        return !built.handEdits(def.rules).isEmpty();
    });
    if (hasEdits || (def.former.size() == 1 &&
                     def.former.front().structure.need != building::Need::FreshStart)) {
        for (BuiltStructure built : def.former) {
            built.shift({0, -built.structure.placement.lift});
            built.addTo(level, memory);
        }
    }
    if (memory.objects.empty()) {
        memory.structures.clear();
    }
    return {std::move(level), std::move(memory)};
}

/// As it is drawn, unless that is too large for the world or beyond its edge.
building::Siting sitingOf(const sketch::Rect& drawn, const StructureDef& def)
{
    const building::SheetFrame& frame = def.sheet.frame;
    const double scale = std::min(frame.scale, building::largestScaleInWorld(drawn, def.rules));
    const double reach = def.rules.world.halfExtent * def.sheet.level.width - edgeClearance -
                         (0.5 + building::Siting::leeway) * scale * drawn.width;
    return {scale, std::clamp(frame.aboveGround(drawn).x.centre(), -std::max(reach, 0.0),
                              std::max(reach, 0.0))};
}

Variant variantOf(building::Candidate candidate, const StructureDef& def)
{
    Variant variant;
    BuiltStructure& built = variant.built;
    built.structure.placement = candidate.memory.structures.front().placement;
    built.parts = std::move(candidate.memory.parts.entries);
    std::ranges::transform(built.parts, std::back_inserter(built.structure.parts),
                           &sketch::PartRegister::Entry::id);
    built.records = std::move(candidate.memory.objects);
    built.objects = std::move(candidate.level.objects);
    built.shift({0, def.floor});
    // Where it stands is the designer's choice.
    std::erase_if(candidate.warnings, [](const building::BuildWarning& warning) {
        return warning.note == BuildNote::OutsideLayout;
    });
    const sketch::Rect drawn = building::builtBoundsOf(def.trace.parts);
    if (std::ranges::any_of(def.trace.parts, &sketch::Part::isBuilt) &&
        sitingOf(drawn, def) != building::Siting{def.sheet.frame.scale,
                                                 def.sheet.frame.aboveGround(drawn).x.centre()}) {
        candidate.warnings.push_back({BuildNote::MovedIntoWorld, drawn});
    }
    candidate.level = {};
    candidate.memory = {};
    variant.figures = std::move(candidate);
    return variant;
}

/// For ink that has no blocks to be built: the pigs and TNT that it asks for, on their floor.
Variant loneTargets(const StructureDef& def)
{
    building::PreviousBuild previous = previousOf(def);
    std::vector<sketch::Part> parts = def.trace.parts;
    previous.memory.follow(parts);
    const building::HandEdits edits(previous, def.rules);
    building::Candidate candidate{
        .level = {.objects = edits.pinned()},
        .resemblance = 1,
        .memory = {previous.memory.parts, {{{}, def.sheet.frame.placement()}}}};
    for (const sketch::Part& part : parts) {
        furnishing::BuiltObject record{.role = furnishing::Role::Stamp, .source = {part.id}};
        if (part.kind != sketch::PartKind::Pig && part.kind != sketch::PartKind::Tnt) {
            continue;
        }
        const physics::ObjectKind kind = part.kind == sketch::PartKind::Pig
                                             ? physics::ObjectKind::Pig
                                             : physics::ObjectKind::Tnt;
        const Vec2 point{def.sheet.frame.aboveGround(part.bounds).x.centre(),
                         def.rules.world.groundY};
        candidate.level.width = def.sheet.level.width;
        candidate.level.slingshot = def.sheet.level.slingshot;
        if (edits.replaces(record)) {
            candidate.memory.objects.push_back(record);
        } else if (furnishing::placeNear(candidate.level, kind, point, def.rules)) {
            record.box =
                survey::footprintOf(candidate.level.objects.back(), def.rules).value_or(Box{});
            candidate.memory.objects.push_back(record);
        } else {
            candidate.warnings.push_back({BuildNote::NoRoomForStamp, part.bounds});
        }
    }
    return variantOf(std::move(candidate), def);
}

} // namespace

Variants buildStructure(const StructureDef& def, building::BuildControl control,
                        const std::function<void(Variant)>& onFirst)
{
    if (std::ranges::none_of(def.trace.parts, &sketch::Part::isBuilt)) {
        return {.all = {loneTargets(def)}};
    }
    const sketch::Rect drawn = building::builtBoundsOf(def.trace.parts);
    building::BuildSettings settings = def.settings;
    settings.siting = sitingOf(drawn, def);
    control.onEarlyResult = nullptr;
    if (onFirst) {
        control.onEarlyResult = [&](const building::Build& early) {
            onFirst(variantOf(early.candidates[early.preferred], def));
        };
    }
    building::Build build =
        building::build(def.trace, def.rules, settings, previousOf(def), control);
    Variants variants{{}, build.preferred, std::move(build.supports), build.failure};
    for (building::Candidate& candidate : build.candidates) {
        variants.all.push_back(variantOf(std::move(candidate), def));
    }
    if (variants.all.empty()) {
        variants.all = {loneTargets(def)};
        variants.all.front().figures.warnings.push_back({BuildNote::NothingBuilt, drawn});
    }
    return variants;
}

building::Candidate figuresOf(const BuiltStructure& built, const sketch::Trace& trace,
                              const physics::RuleSet& rules)
{
    building::Candidate figures{.style = built.structure.placement.style, .resemblance = 1};
    std::vector<sketch::Part> parts = trace.parts;
    building::BuildMemory memory{.parts = {built.parts}, .objects = built.records};
    for (const sketch::PartRegister::Entry& part : built.parts) {
        memory.parts.lastId = std::max(memory.parts.lastId, part.id);
    }
    memory.follow(parts);

    building::Fit fit{.placement = built.structure.placement};
    std::ranges::transform(parts, std::back_inserter(fit.parts), &sketch::Part::id);
    std::vector<Box> props;
    for (physics::LevelObject object : built.objects) {
        const Box box = editing::boundsOf(object, rules).grown(rules.world.skin / 2);
        const auto record =
            std::ranges::find_if(memory.objects, [&](const furnishing::BuiltObject& it) {
                return survey::isSamePlace(it.box, box);
            });
        if (record == memory.objects.end() || record->role > furnishing::Role::Prop) {
            continue;
        }
        if (record->role == furnishing::Role::Prop) {
            props.push_back(box);
        }
        object.pose.position = object.pose.position - fit.placement.offset(rules);
        fit.objects.push_back({std::move(object), box, record->source});
    }
    // A prop is a stack of blocks, and counts once, by its lowest.
    figures.props = static_cast<int>(std::ranges::count_if(props, [&](const Box& box) {
        return std::ranges::none_of(props, [&](const Box& under) {
            return under.x.overlap(box.x) > 0 &&
                   std::abs(under.y.high - box.y.low) < 2 * rules.world.skin;
        });
    }));
    if (!fit.objects.empty() && std::ranges::any_of(parts, &sketch::Part::isBuilt)) {
        building::InkCheck(parts).measure({fit}, rules, figures);
    }
    if (!built.handEdits(rules).isEmpty()) {
        figures.missedInk.clear();
    }
    return figures;
}

} // namespace topple::layout
