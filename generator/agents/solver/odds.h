#pragma once

#include "generator/agents/solver/solution.h"

namespace topple::agents {

struct OddsDef {
    int games = 12;
    std::uint64_t seed = 1;
    std::stop_token stop;
};

/// Plays the shots in disturbed games, each in one world and at the full settings. Where they lose,
/// the solver takes over from the first turn that fell short, and aims anew.
[[nodiscard]] Odds oddsOf(const physics::Game& game, const physics::GameState& start,
                          const physics::Shots& shots, const OddsDef& def = {});

} // namespace topple::agents
