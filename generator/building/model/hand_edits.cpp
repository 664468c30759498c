#include "generator/building/model/hand_edits.h"

#include "generator/survey/survey.h"
#include "physics/world/body.h"

namespace topple::building {

HandEdits::HandEdits(const PreviousBuild& previous, const physics::RuleSet& rules)
{
    if (!previous.level) {
        return;
    }
    std::vector<Box> untouched;
    for (const physics::LevelObject& object : previous.level->objects) {
        if (object.isPinned) {
            m_pinned.push_back(object);
        } else if (const std::optional<Box> box = survey::footprintOf(object, rules)) {
            untouched.push_back(*box);
        }
    }
    std::ranges::copy_if(previous.memory.objects, std::back_inserter(m_takenOver),
                         [&](const furnishing::BuiltObject& built) {
                             return std::ranges::none_of(untouched, [&](const Box& box) {
                                 return survey::isSamePlace(box, built.box);
                             });
                         });
}

bool HandEdits::replaces(const furnishing::BuiltObject& object) const
{
    return std::ranges::any_of(m_takenOver, [&](const furnishing::BuiltObject& taken) {
        const double shared = std::max(0.0, taken.box.x.overlap(object.box.x)) *
                              std::max(0.0, taken.box.y.overlap(object.box.y));
        return taken.role == object.role && taken.source == object.source &&
               (object.role == furnishing::Role::Stamp || shared > 0.5 * object.box.area());
    });
}

bool HandEdits::includes(physics::ObjectKind kind) const
{
    const furnishing::Role role =
        kind == physics::ObjectKind::Pig ? furnishing::Role::Pig : furnishing::Role::Tnt;
    return std::ranges::count(m_pinned, kind, &physics::LevelObject::kind) > 0 ||
           std::ranges::count(m_takenOver, role, &furnishing::BuiltObject::role) > 0;
}

PreviousBuild withoutSketch(PreviousBuild previous, const physics::RuleSet& rules)
{
    const HandEdits handEdits(previous, rules);
    physics::Level level = previous.level.value_or(physics::emptyLevel(rules));
    level.objects = handEdits.pinned();
    if (!level.areBirdsPinned) {
        level.birds.clear();
    }
    previous.memory.objects.clear();
    if (!previous.memory.isEmpty() && previous.memory.structures.front().id != 0) {
        previous.memory.outdate(Need::FreshStart);
    }
    return {level, level.objects.empty() ? BuildMemory{} : previous.memory};
}

void unpin(physics::Level& level, int object, BuildMemory& memory, const physics::RuleSet& rules)
{
    physics::LevelObject& freed = level.objects[object];
    freed.isPinned = false;
    const std::optional<Box> box = survey::footprintOf(freed, rules);
    const auto isItsPlace = [&](const furnishing::BuiltObject& built) {
        return box && survey::isSamePlace(*box, built.box);
    };
    if (memory.objects.empty() || std::ranges::any_of(memory.objects, isItsPlace)) {
        return;
    }
    // Most likely it was moved from the nearest place that is now empty.
    const std::vector<furnishing::BuiltObject> missing =
        HandEdits({level, memory}, rules).takenOver();
    if (!missing.empty()) {
        std::erase(memory.objects,
                   std::ranges::min(missing, {}, [&](const furnishing::BuiltObject& built) {
                       return (built.box.centre() - freed.pose.position).length();
                   }));
    }
}

} // namespace topple::building
