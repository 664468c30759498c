#pragma once

#include "generator/layout/ink_groups.h"
#include "generator/layout/sheet.h"

namespace topple::layout {

/// Around the parts of a structure that are built, on the sheet, or else around all of them.
[[nodiscard]] sketch::Rect boundsOf(const building::Structure& structure,
                                    const building::BuildMemory& memory);

[[nodiscard]] int lastIdIn(const building::BuildMemory& memory);

/// For each of the memory's structures, the index of the group that its ink is in now, if any.
[[nodiscard]] std::vector<std::optional<int>>
groupsOfStructures(const building::BuildMemory& memory, std::span<const InkGroup> groups,
                   const building::SheetFrame& frame);

/// Which structure each object belongs to, by its id. What the designer has put on a structure is
/// part of it. What stands by itself, or carries a structure, belongs to none and has 0.
struct Owners {
    Owners(const physics::Level& level, const building::BuildMemory& memory,
           const physics::RuleSet& rules);

    /// Ascending indices into the level's objects.
    [[nodiscard]] std::vector<int> objectsOf(int id) const;

    std::vector<int> ofObjects;
    std::vector<int> ofRecords; ///< By the memory's objects.
};

/// The land of the groups, and the flat tops of the objects that belong to no structure.
[[nodiscard]] Landscape landscapeOf(std::span<const InkGroup> groups, const Sheet& sheet,
                                    const Owners& owners, const physics::RuleSet& rules);

} // namespace topple::layout
