#pragma once

#include "physics/world/rule_set.h"

namespace topple::terrain {

/// The platforms stay this near to the outline of the land, in world units, but at acute tips.
inline constexpr double outlineTolerance = 0.06;
/// Where a slope meets the ground, a platform reaches at most this far into it, in world units.
inline constexpr double deepestSinking = 0.15;

/// A few turned and scaled platforms, which may overlap, that fill the land above y = 0 at its true
/// slopes. Acute tips are blunted. Under each exactly level upper edge that is wide enough for a
/// block lies an unturned platform whose top is that edge, and no other rises above it.
///
/// The land is a simple polygon that runs either way round.
[[nodiscard]] std::vector<physics::LevelObject> platformsFor(const physics::Outline& land,
                                                             const physics::RuleSet& rules);

} // namespace topple::terrain
