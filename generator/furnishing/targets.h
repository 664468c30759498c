#pragma once

#include "generator/furnishing/furnish.h"
#include "generator/furnishing/seats.h"

namespace topple::furnishing {

/// Ranks places by protection, dispersion and occupancy, and keeps to those that birds can reach.
void addPigs(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
             LoadLimit limit);

/// Ranks places by the pigs and weak points in the blast, by dispersion and by occupancy.
void addTnt(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
            LoadLimit limit);

/// The fewest blocks that one structure has to the left of a place, to its right, or above it.
[[nodiscard]] int protectionAt(const Box& place, const survey::Scene& scene,
                               const survey::Supports& supports);

[[nodiscard]] const physics::TargetType& lightestPig(const physics::RuleSet& rules);

/// Appends the lightest pig, or TNT, at the nearest place to `point` where it can sit. Returns
/// whether there is one near enough.
bool placeNear(physics::Level& level, physics::ObjectKind kind, Vec2 point,
               const physics::RuleSet& rules);

} // namespace topple::furnishing
