#pragma once

#include "generator/layout/built_structure.h"

namespace topple::layout {

/// Makes the platforms of a group of land, with a terrace under each structure that stands on it or
/// reaches into it. `land` holds what it was, and keeps the designer's edits.
void buildLand(BuiltStructure& land, const InkGroup& group,
               std::span<const BuiltStructure> structures, const building::SheetFrame& frame,
               const physics::RuleSet& rules);

} // namespace topple::layout
