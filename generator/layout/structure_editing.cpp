#include "generator/layout/structure_editing.h"

#include "generator/editing/editing.h"
#include "generator/layout/build_plan.h"
#include "generator/layout/moving.h"
#include "generator/layout/structure_ink.h"

#include <algorithm>

namespace topple::layout {
namespace {

using building::Structure;

bool isAmong(int id, const StructureIds& ids)
{
    return std::ranges::find(ids, id) != ids.end();
}

/// Writes a structure back over what it was taken from.
void putBack(const BuiltStructure& built, const Owners& owners, Sheet& sheet)
{
    const int id = built.structure.id;
    auto object = built.objects.begin();
    for (const int index : owners.objectsOf(id)) {
        sheet.level.objects[index] = *object++;
    }
    auto record = built.records.begin();
    for (std::size_t index = 0; index < owners.ofRecords.size(); ++index) {
        if (owners.ofRecords[index] == id) {
            sheet.memory.objects[index] = *record++;
        }
    }
    for (const sketch::PartRegister::Entry& part : built.parts) {
        *std::ranges::find(sheet.memory.parts.entries, part.id, &sketch::PartRegister::Entry::id) =
            part;
    }
    *std::ranges::find(sheet.memory.structures, id, &Structure::id) = built.structure;
}

void transformOne(Sheet& sheet, int id, const sketch::Transform& by, const StructureInk& ink,
                  const Owners& owners, const physics::RuleSet& rules)
{
    const InkGroup* group = ink.groupOf(id);
    if (group == nullptr) {
        return;
    }
    const auto fingerprint = [&] {
        return sketch::fingerprintOf(sketch::copyOf(sheet.drawing, group->marks));
    };
    BuiltStructure built =
        BuiltStructure::takenFrom(sheet.level, sheet.memory, owners,
                                  *std::ranges::find(sheet.memory.structures, id, &Structure::id));
    const bool wasUpToDate = built.structure.ink == fingerprint();
    // Structures that have grown together since the last build share their ink, which moves once.
    if (fingerprint() == group->fingerprint) {
        sketch::transform(sheet.drawing, group->marks, by);
    }
    follow(built, by, sheet.frame, rules);
    built.structure.ink = wasUpToDate ? fingerprint() : 0;
    putBack(built, owners, sheet);
}

/// How far down the sheet a structure's ink must go to be on its floor.
double dropOf(const Structure& structure, const sketch::Rect& bounds, const Sheet& sheet,
              const Landscape& landscape)
{
    const bool hasOwnLand = std::ranges::any_of(
        sheet.memory.parts.entries, [&](const sketch::PartRegister::Entry& part) {
            return part.kind == sketch::PartKind::Terrain &&
                   std::ranges::count(structure.parts, part.id) > 0;
        });
    const Box drawn = sheet.frame.aboveGround(bounds);
    return (drawn.y.low - floorFor(drawn, hasOwnLand, landscape)) / sheet.frame.scale;
}

sketch::Transform withinWorld(const sketch::Transform& wanted, const Sheet& sheet,
                              const StructureIds& ids, const physics::RuleSet& rules)
{
    constexpr double overhang = 0.4; // World units.
    std::vector<Box> boxes;
    for (const Structure& structure : sheet.memory.structures) {
        if (isAmong(structure.id, ids)) {
            boxes.push_back(sheet.frame.aboveGround(wanted.map(boundsOf(structure, sheet.memory))));
        }
    }
    const Interval x = physics::hullOf(boxes).x;
    const double reach =
        std::max(0.0, rules.world.halfExtent * sheet.level.width - overhang - x.length() / 2);
    return wanted.then(
        {{(std::clamp(x.centre(), -reach, reach) - x.centre()) / sheet.frame.scale, 0}});
}

/// How far to the side something of this width must go to stand on free ground, on the sheet.
std::optional<double> wayToFreeGround(const Sheet& sheet, const sketch::Rect& bounds,
                                      const physics::RuleSet& rules)
{
    constexpr double clearance = 0.7; // World units.
    const Interval own = sheet.frame.aboveGround(bounds).x;
    std::vector<Interval> taken;
    taken.reserve(sheet.level.objects.size());

    for (const physics::LevelObject& object : sheet.level.objects) {
        taken.push_back(editing::boundsOf(object, rules).x.grown(clearance));
    }
    std::optional<double> best;
    for (const Interval free : common::freeParts(
             building::groundBeyondSlingshot(sheet.level, rules).grown(-clearance), taken)) {
        const double way =
            Interval{free.low - own.low, std::max(free.low - own.low, free.high - own.high)}
                .nearest(0);
        if (free.length() >= own.length() && (!best || std::abs(way) < std::abs(*best))) {
            best = way;
        }
    }
    return best ? std::optional(*best / sheet.frame.scale) : std::nullopt;
}

} // namespace

std::vector<StructureInfo> structuresOf(const Sheet& sheet, const physics::RuleSet& rules)
{
    const Owners owners(sheet.level, sheet.memory, rules);
    std::vector<StructureInfo> all;
    for (const Structure& structure : sheet.memory.structures) {
        const BuiltStructure built =
            BuiltStructure::takenFrom(sheet.level, sheet.memory, owners, structure);
        if (!built.records.empty()) {
            all.push_back({structure.id, boundsOf(structure, sheet.memory),
                           owners.objectsOf(structure.id), structure.isLand,
                           !built.handEdits(rules).isEmpty(), structure.style});
        }
    }
    return all;
}

StructureIds withRiders(const Sheet& sheet, StructureIds ids)
{
    const StructureInk ink(sheet);
    const Landscape landscape = landscapeOf(ink.groups(), sheet.frame);
    const StructureIds given = ids;
    for (const Structure& structure : sheet.memory.structures) {
        const std::optional<int> land =
            landscape.floorUnder(sheet.frame.aboveGround(boundsOf(structure, sheet.memory))).land;
        const auto isItsLand = [&](int id) {
            return land && ink.groupOf(id) == &ink.groups()[*land];
        };
        if (!structure.isLand && !isAmong(structure.id, ids) &&
            std::ranges::any_of(given, isItsLand)) {
            ids.push_back(structure.id);
        }
    }
    return ids;
}

void transform(Sheet& sheet, const StructureIds& ids, const sketch::Transform& wanted,
               const physics::RuleSet& rules)
{
    const sketch::Transform by = withinWorld(wanted, sheet, ids, rules);
    if (by.scale != 1) {
        startAfresh(sheet, ids, rules);
    }
    const StructureInk ink(sheet);
    const Owners owners(sheet.level, sheet.memory, rules);
    const std::vector<Structure> structures = sheet.memory.structures;
    for (const Structure& structure : structures) {
        if (structure.isLand && isAmong(structure.id, ids)) {
            transformOne(sheet, structure.id, by, ink, owners, rules);
        }
    }
    const Landscape landscape =
        landscapeOf(groupInk(sheet.drawing, sheet.frame), sheet, owners, rules);
    for (const Structure& structure : structures) {
        if (!structure.isLand && isAmong(structure.id, ids)) {
            const double drop =
                dropOf(structure, by.map(boundsOf(structure, sheet.memory)), sheet, landscape);
            transformOne(sheet, structure.id, by.then({{0, drop}}), ink, owners, rules);
        }
    }
}

StructureIds duplicate(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules)
{
    const StructureInk ink(sheet);
    const Owners owners(sheet.level, sheet.memory, rules);
    std::vector<BuiltStructure> copies;
    std::optional<sketch::Rect> all;
    for (const Structure& structure : sheet.memory.structures) {
        if (const InkGroup* group = ink.groupOf(structure.id);
            group != nullptr && isAmong(structure.id, ids)) {
            copies.push_back(
                BuiltStructure::takenFrom(sheet.level, sheet.memory, owners, structure));
            all = around(all.value_or(group->bounds), group->bounds);
        }
    }
    const std::optional<double> way = wayToFreeGround(sheet, all.value_or(sketch::Rect{}), rules);
    if (!way) {
        return {};
    }
    const sketch::Transform aside{{*way, 0}};
    StructureIds added;
    for (BuiltStructure& copy : copies) {
        const InkGroup& group = *ink.groupOf(copy.structure.id);
        const sketch::Selection marks =
            sketch::append(sheet.drawing, sketch::copyOf(sheet.drawing, group.marks));
        sketch::transform(sheet.drawing, marks, aside);
        follow(copy, aside, sheet.frame, rules);
        copy.structure.ink = copy.structure.ink == group.fingerprint
                                 ? sketch::fingerprintOf(sketch::copyOf(sheet.drawing, marks))
                                 : 0;
        copy.renumber(lastIdIn(sheet.memory) + 1, sheet.memory.parts.lastId);
        copy.addTo(sheet.level, sheet.memory);
        added.push_back(copy.structure.id);
    }
    transform(sheet, added, {}, rules);
    return added;
}

void remove(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules)
{
    const Owners owners(sheet.level, sheet.memory, rules);
    Sheet rest{
        sheet.drawing, sheet.frame, sheet.level, {.parts = {.lastId = sheet.memory.parts.lastId}}};
    sketch::remove(rest.drawing, StructureInk(sheet).marksOf(ids));
    rest.level.objects = editing::copiesOf(sheet.level, owners.objectsOf(0));
    for (const Structure& structure : sheet.memory.structures) {
        if (!isAmong(structure.id, ids)) {
            BuiltStructure::takenFrom(sheet.level, sheet.memory, owners, structure)
                .addTo(rest.level, rest.memory);
        }
    }
    sheet = std::move(rest);
}

sketch::Drawing inkOf(const Sheet& sheet, const StructureIds& ids)
{
    return sketch::copyOf(sheet.drawing, StructureInk(sheet).marksOf(ids));
}

void startAfresh(Sheet& sheet, const StructureIds& ids, const physics::RuleSet& rules)
{
    const Owners owners(sheet.level, sheet.memory, rules);
    std::vector<furnishing::BuiltObject> takenOver;
    for (Structure& structure : sheet.memory.structures) {
        if (isAmong(structure.id, ids)) {
            structure.need = building::Need::FreshStart;
            std::ranges::copy(
                BuiltStructure::takenFrom(sheet.level, sheet.memory, owners, structure)
                    .handEdits(rules)
                    .takenOver(),
                std::back_inserter(takenOver));
        }
    }
    editing::Selection pinned;
    for (int index = 0; index < std::ssize(sheet.level.objects); ++index) {
        if (sheet.level.objects[index].isPinned && isAmong(owners.ofObjects[index], ids)) {
            pinned.push_back(index);
        }
    }
    editing::remove(sheet.level, pinned);
    std::erase_if(sheet.memory.objects, [&](const furnishing::BuiltObject& record) {
        return std::ranges::count(takenOver, record) > 0;
    });
}

void clearUnedited(Sheet& sheet, const physics::RuleSet& rules)
{
    const Owners owners(sheet.level, sheet.memory, rules);
    const Sheet before = sheet;
    sheet.level.objects = editing::copiesOf(before.level, owners.objectsOf(0));
    sheet.memory = {.parts = {.lastId = before.memory.parts.lastId}};
    for (const Structure& structure : before.memory.structures) {
        BuiltStructure built =
            BuiltStructure::takenFrom(before.level, before.memory, owners, structure);
        if (built.handEdits(rules).isEmpty()) {
            built.objects.clear();
            built.records.clear();
            built.structure.need = building::Need::FreshStart;
        }
        built.addTo(sheet.level, sheet.memory);
    }
}

void setStyle(Sheet& sheet, const StructureIds& ids, std::optional<building::Style> style)
{
    for (Structure& structure : sheet.memory.structures) {
        if (isAmong(structure.id, ids) && structure.style != style) {
            structure.style = style;
            structure.need = building::Need::FreshStart;
        }
    }
}

} // namespace topple::layout
