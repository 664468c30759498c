#pragma once

#include "physics/play/game.h"

namespace topple::bench {

/// The share of twelve games won by a player who has no part in grades or in Easier and Harder. It
/// takes the pigs from the left, each on the arc with less in the way, and is up to 1.5 degrees
/// off. It plays at the full settings, in one world that is loaded in another order.
[[nodiscard]] double heldOutWinRate(const physics::Level& level, const physics::RuleSet& rules);

} // namespace topple::bench
