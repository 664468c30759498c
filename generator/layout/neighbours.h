#pragma once

#include "generator/layout/built_structure.h"

namespace topple::layout {

/// Gives a structure its part of the pigs and TNT that the settings ask of the whole level.
/// `share` is how much it is of all that is still to be built.
[[nodiscard]] building::BuildSettings withItsShare(building::BuildSettings settings,
                                                   std::span<const BuiltStructure> others,
                                                   double share);

/// Makes a newly built structure suit those that stand already: it steps aside where it has come
/// out wider than it was drawn, and keeps no more than `mostPigs` if they have any.
void fitIn(BuiltStructure& built, std::span<const BuiltStructure> others,
           std::optional<int> mostPigs, const physics::RuleSet& rules);

} // namespace topple::layout
