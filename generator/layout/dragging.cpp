#include "generator/layout/dragging.h"

#include "generator/layout/ink_groups.h"
#include "generator/layout/structure_editing.h"

namespace topple::layout {
namespace {

constexpr double sameMove = 1e-3; // World units.

/// The offset by which all of a structure's blocks have moved, if they have.
std::optional<Vec2> sharedMove(const StructureInfo& structure, const physics::Level& before,
                               const physics::Level& after)
{

    std::optional<Vec2> shared;
    for (const int index : structure.objects) {
        physics::LevelObject moved = after.objects[index];
        const Vec2 way = moved.pose.position - before.objects[index].pose.position;
        moved.pose.position = before.objects[index].pose.position;
        const bool isTarget =
            moved.kind == physics::ObjectKind::Pig || moved.kind == physics::ObjectKind::Tnt;
        if (isTarget && moved == before.objects[index]) {
            continue;
        }
        if (moved != before.objects[index] || way == Vec2{} ||
            (way - shared.value_or(way)).length() > sameMove) {
            return std::nullopt;
        }
        shared = shared.value_or(way);
    }
    return shared;
}

} // namespace

std::optional<Sheet> withDraggedStructures(const Sheet& sheet, const physics::Level& edited,
                                           const physics::RuleSet& rules)
{
    if (edited.objects.size() != sheet.level.objects.size()) {
        return std::nullopt;
    }
    StructureIds dragged;
    std::optional<Vec2> way;
    physics::Level rest = edited;
    for (const StructureInfo& structure : structuresOf(sheet, rules)) {
        if (const std::optional<Vec2> own = sharedMove(structure, sheet.level, edited)) {
            if ((*own - way.value_or(*own)).length() > sameMove) {
                return std::nullopt;
            }
            way = own;
            dragged.push_back(structure.id);
            for (const int index : structure.objects) {
                rest.objects[index] = sheet.level.objects[index];
            }
        }
    }
    if (!way || rest != sheet.level) {
        return std::nullopt;
    }
    Sheet moved = sheet;
    transform(moved, withRiders(sheet, dragged),
              {{way->x / sheet.frame.scale, -way->y / sheet.frame.scale}}, rules);
    // Set down on another, it would be built anew as part of that, and so stays a hand edit.
    const bool staysApart =
        groupInk(moved.drawing, moved.frame).size() == groupInk(sheet.drawing, sheet.frame).size();
    return staysApart ? std::optional(std::move(moved)) : std::nullopt;
}

} // namespace topple::layout
