#pragma once

#include "generator/layout/ownership.h"

#include <map>

namespace topple::layout {

/// Finds the ink of a sheet's structures. It holds as long as no marks are added or removed.
class StructureInk {
public:
    explicit StructureInk(const Sheet& sheet);

    /// Null if its ink is gone.
    [[nodiscard]] const InkGroup* groupOf(int id) const;
    [[nodiscard]] sketch::Selection marksOf(const StructureIds& ids) const;
    [[nodiscard]] std::span<const InkGroup> groups() const { return m_groups; }

private:
    std::vector<InkGroup> m_groups;
    std::map<int, int> m_groupOfId;
};

} // namespace topple::layout
