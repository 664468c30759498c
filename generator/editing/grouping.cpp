#include "generator/editing/grouping.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace topple::editing {
namespace {

/// The lowest `count` numbers that no group of the level has.
std::vector<int> freeGroupNumbers(const physics::Level& level, std::size_t count)
{
    std::set<int> taken;
    for (const physics::LevelObject& object : level.objects) {
        taken.insert(object.group);
    }
    std::vector<int> numbers;
    for (int number = 1; numbers.size() < count; ++number) {
        if (!taken.contains(number)) {
            numbers.push_back(number);
        }
    }
    return numbers;
}

} // namespace

Selection withGroups(const physics::Level& level, const Selection& selection)
{
    std::set<int> members(selection.begin(), selection.end());
    std::set<int> groups;
    for (const int index : selection) {
        groups.insert(level.objects[index].group);
    }
    groups.erase(0);
    for (int index = 0; !groups.empty() && index < std::ssize(level.objects); ++index) {
        if (groups.contains(level.objects[index].group)) {
            members.insert(index);
        }
    }
    return {members.begin(), members.end()};
}

std::vector<Selection> unitsOf(const physics::Level& level, const Selection& selection)
{
    std::vector<Selection> units;
    std::map<int, std::size_t> unitOfGroup;
    for (const int index : selection) {
        const int number = level.objects[index].group;
        const std::size_t unit = number == 0
                                     ? units.size()
                                     : unitOfGroup.try_emplace(number, units.size()).first->second;
        units.resize(std::max(units.size(), unit + 1));
        units[unit].push_back(index);
    }
    return units;
}

bool isOneGroup(const physics::Level& level, const Selection& selection)
{
    return selection.size() > 1 && withGroups(level, {selection.front()}) == selection;
}

void group(physics::Level& level, const Selection& selection)
{
    const int number = freeGroupNumbers(level, 1).front();
    for (const int index : selection) {
        level.objects[index].group = number;
    }
}

void ungroup(physics::Level& level, const Selection& selection)
{
    for (const int index : selection) {
        level.objects[index].group = 0;
    }
}

Selection appendCopies(physics::Level& level, std::vector<physics::LevelObject> objects)
{
    std::map<int, Selection> members;
    for (int index = 0; index < std::ssize(objects); ++index) {
        members[std::exchange(objects[index].group, 0)].push_back(index);
    }
    // One object that was copied out of a group is no group.
    std::erase_if(members,
                  [](const auto& entry) { return entry.first == 0 || entry.second.size() < 2; });
    const std::vector<int> numbers = freeGroupNumbers(level, members.size());
    auto number = numbers.begin();
    for (const auto& [former, indices] : members) {
        for (const int index : indices) {
            objects[index].group = *number;
        }
        ++number;
    }
    return append(level, objects);
}

} // namespace topple::editing
