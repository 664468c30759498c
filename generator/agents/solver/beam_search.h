#pragma once

#include "generator/agents/solver/pig_values.h"
#include "generator/agents/solver/solver.h"

namespace topple::agents {

/// A beam search over the turns of the undisturbed game, for a win with few birds. For a first win
/// it begins with a single line. The game must be open.
[[nodiscard]] Solution searchForShortWin(const physics::Game& game, const physics::GameState& start,
                                         const PigValues& pigValues, const SolverDef& def);

} // namespace topple::agents
