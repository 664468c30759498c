#include "generator/layout/built_structure.h"

#include "generator/editing/editing.h"

#include <algorithm>
#include <map>
#include <set>

namespace topple::layout {

BuiltStructure BuiltStructure::takenFrom(const physics::Level& level,
                                         const building::BuildMemory& memory, const Owners& owners,
                                         const building::Structure& structure)
{
    BuiltStructure built{.structure = structure,
                         .objects = editing::copiesOf(level, owners.objectsOf(structure.id))};
    const std::set own(structure.parts.begin(), structure.parts.end());
    std::ranges::copy_if(
        memory.parts.entries, std::back_inserter(built.parts),
        [&](const sketch::PartRegister::Entry& part) { return own.contains(part.id); });
    for (std::size_t index = 0; index < memory.objects.size(); ++index) {
        if (owners.ofRecords[index] == structure.id) {
            built.records.push_back(memory.objects[index]);
        }
    }
    return built;
}

void BuiltStructure::addTo(physics::Level& level, building::BuildMemory& memory) const
{
    level.objects.insert(level.objects.end(), objects.begin(), objects.end());
    memory.objects.insert(memory.objects.end(), records.begin(), records.end());
    memory.structures.push_back(structure);
    for (const sketch::PartRegister::Entry& part : parts) {
        memory.parts.entries.push_back(part);
        memory.parts.lastId = std::max(memory.parts.lastId, part.id);
    }
}

void BuiltStructure::shift(Vec2 offset)
{
    if (offset == Vec2{}) {
        return;
    }
    for (physics::LevelObject& object : objects) {
        object.pose.position = physics::tidied(object.pose.position + offset);
    }
    for (furnishing::BuiltObject& record : records) {
        record.box = record.box.shifted(offset);
    }
    structure.placement.originX += offset.x;
    structure.placement.lift = physics::tidied(Vec2{0, structure.placement.lift + offset.y}).y;
}

void BuiltStructure::renumber(int id, sketch::PartId lastPart)
{
    sketch::PartRegister fresh{.lastId = lastPart};
    std::map<sketch::PartId, sketch::PartId> newIds;
    structure.id = id;
    structure.parts.clear();
    for (const sketch::PartRegister::Entry& part : parts) {
        structure.parts.push_back(newIds[part.id] = fresh.add(part.kind, part.pieces));
    }
    parts = std::move(fresh.entries);
    for (furnishing::BuiltObject& record : records) {
        record.source.part = newIds[record.source.part];
    }
    for (physics::LevelObject& object : objects) {
        object.group = 0;
    }
}

int BuiltStructure::count(physics::ObjectKind kind) const
{
    return static_cast<int>(std::ranges::count(objects, kind, &physics::LevelObject::kind));
}

Box BuiltStructure::hull(const physics::RuleSet& rules) const
{
    Box all = editing::boundsOf(objects.front(), rules);
    for (const physics::LevelObject& object : objects) {
        all = all.hull(editing::boundsOf(object, rules));
    }
    return all;
}

building::HandEdits BuiltStructure::handEdits(const physics::RuleSet& rules) const
{
    return {{physics::Level{.objects = objects}, {.objects = records}}, rules};
}

} // namespace topple::layout
