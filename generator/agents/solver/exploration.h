#pragma once

#include "generator/agents/solver/solver.h"

namespace topple::agents {

/// A search for puzzles, whose wins the predictor cannot foresee: a bounce, a ball set rolling, a
/// way that is cleared first. It plays shots of any angle and power, keeps the best of each kind of
/// outcome, and varies and continues those. That takes thousands of turns, so it tries only small
/// levels. Nothing if it finds no win. The game must be open.
[[nodiscard]] std::optional<physics::Shots>
exploreForWin(const physics::Game& game, const physics::GameState& start, const SolverDef& def);

} // namespace topple::agents
