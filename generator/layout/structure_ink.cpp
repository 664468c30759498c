#include "generator/layout/structure_ink.h"

namespace topple::layout {

StructureInk::StructureInk(const Sheet& sheet) : m_groups(groupInk(sheet.drawing, sheet.frame))
{
    const std::vector<std::optional<int>> homes =
        groupsOfStructures(sheet.memory, m_groups, sheet.frame);
    for (std::size_t index = 0; index < homes.size(); ++index) {
        if (const std::optional<int> home = homes[index]) {
            m_groupOfId[sheet.memory.structures[index].id] = *home;
        }
    }
}

const InkGroup* StructureInk::groupOf(int id) const
{
    const auto found = m_groupOfId.find(id);
    return found == m_groupOfId.end() ? nullptr : &m_groups[found->second];
}

sketch::Selection StructureInk::marksOf(const StructureIds& ids) const
{
    sketch::Selection marks;
    for (const int id : ids) {
        if (const InkGroup* group = groupOf(id)) {
            marks.add(group->marks);
        }
    }
    return marks;
}

} // namespace topple::layout
