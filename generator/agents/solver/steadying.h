#pragma once

#include "generator/agents/solver/solver.h"

namespace topple::agents {

/// Shots near these that still win the game, and win as many disturbed games as can be found.
[[nodiscard]] physics::Shots steadied(physics::Shots shots, const physics::Game& game,
                                      const physics::GameState& start, const SolverDef& def);

} // namespace topple::agents
