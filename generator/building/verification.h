#pragma once

#include "generator/building/model/model.h"

namespace topple::building {

// The one test of every fit, whoever made it: equilibrium first, and then Box2D.

/// The fit as a level of blocks in the rule set's first material, in the order of Fit::objects.
/// The pinned floors come last.
[[nodiscard]] physics::Level levelOf(const Fit& fit, const physics::RuleSet& rules);

/// The exact static test, with a margin.
[[nodiscard]] bool standsSafely(const Fit& fit, const physics::RuleSet& rules);

/// Whether it also stays at rest in a few other loadings of the game. Thin posts and leaning planks
/// may pass the exact test, and yet stand by luck.
[[nodiscard]] bool standsWhenReloaded(const Fit& fit, const physics::RuleSet& rules,
                                      const std::stop_token& stop);

/// Without the props that the exact test shows to be needless. A fitter's own reckoning may
/// overlook that the blocks above can clamp an overhang down.
[[nodiscard]] Fit withoutNeedlessProps(Fit fit, const physics::RuleSet& rules);

/// The last resort: takes out blocks that move in Box2D until the rest is at rest.
[[nodiscard]] Fit withoutMovingBlocks(Fit fit, const physics::RuleSet& rules,
                                      const std::stop_token& stop);

} // namespace topple::building
