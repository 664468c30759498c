#pragma once

#include "generator/building/masonry/fit.h"

namespace topple::masonry {

/// What to add to a fit's coordinates to put it into the world.
[[nodiscard]] Vec2 siteOffset(const Fit& fit, const physics::RuleSet& rules);

/// The fit as a level of blocks in the rule set's first material, in the order of Fit::blocks.
/// Platforms stand in for the pinned objects under them, and come last.
[[nodiscard]] physics::Level levelOf(const Fit& fit, const physics::RuleSet& rules);

/// The exact static test, with a margin and no help from friction.
[[nodiscard]] bool standsSafely(const Fit& fit, const physics::RuleSet& rules);

/// Without the props that the exact test shows to be needless. The lever rule of the search
/// overlooks that the blocks above can clamp an overhang down.
[[nodiscard]] Fit withoutNeedlessProps(Fit fit, const physics::RuleSet& rules);

/// The last resort: takes out blocks that move in Box2D until the rest is at rest.
[[nodiscard]] Fit withoutMovingBlocks(Fit fit, const physics::RuleSet& rules,
                                      const std::stop_token& stop);

} // namespace topple::masonry
