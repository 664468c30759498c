#include "app/formats/game/groups_element.h"

#include <limits>
#include <map>

namespace topple::app {

void appendGroups(pugi::xml_node parent, const physics::Level& level)
{
    std::map<int, std::vector<double>> members;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (const int number = level.objects[index].group; number != 0) {
            members[number].push_back(index);
        }
    }
    if (members.empty()) {
        return;
    }
    pugi::xml_node groups = parent.append_child("Groups");
    for (const auto& [number, objects] : members) {
        const pugi::xml_node element = groups.append_child("Group");
        setNumber(element, "number", number);
        setNumbers(element, "objects", objects);
    }
}

void readGroups(const XmlFile& file, pugi::xml_node parent, physics::Level& level)
{
    const NumberRange places{0, static_cast<double>(level.objects.size()) - 1};
    for (const pugi::xml_node element : childOf(parent, "Groups").children()) {
        if (!isSameName(element.name(), "Group")) {
            continue;
        }
        const int number =
            file.wholeNumber(element, "number", {1, std::numeric_limits<int>::max()});
        for (const double index : file.numbers(element, "objects", places)) {
            level.objects[static_cast<std::size_t>(index)].group = number;
        }
    }
}

} // namespace topple::app
