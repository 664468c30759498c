#pragma once

#include "generator/agents/solver/pig_values.h"
#include "generator/agents/solver/solver.h"

namespace topple::agents {

/// Plays several disturbed games side by side with the same shots, and chooses each shot for all of
/// them, until all are won. The result is what the shots do in the game itself, which must be open.
[[nodiscard]] Solution searchForReliableWin(const physics::Game& game,
                                            const physics::GameState& start,
                                            const PigValues& pigValues, const SolverDef& def);

} // namespace topple::agents
