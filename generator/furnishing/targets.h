#pragma once

#include "generator/furnishing/furnish.h"
#include "generator/furnishing/seats.h"

namespace topple::furnishing {

/// Keeps to places that birds can reach. A drawn structure gets its pigs in its rooms, in sizes
/// that suit them. In any other, places are ranked by protection, dispersion and occupancy.
void addPigs(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
             LoadLimit limit);

/// Ranks places by the pigs and weak points in the blast, by dispersion and by occupancy.
void addTnt(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
            LoadLimit limit);

[[nodiscard]] const physics::TargetType& lightestPig(const physics::RuleSet& rules);

} // namespace topple::furnishing
