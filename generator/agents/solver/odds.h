#pragma once

#include "generator/agents/solver/solution.h"

namespace topple::agents {

struct OddsDef {
    int games = 12;
    std::uint64_t seed = 1;
    std::stop_token stop;
};

/// Plays the shots in disturbed games, each in one world and at the full settings. Where they lose,
/// the solver takes over from the first turn that fell short, and aims anew. `start` is
/// Game::start().
[[nodiscard]] Odds oddsOf(const physics::Game& game, const physics::GameState& start,
                          const physics::Shots& shots, const OddsDef& def = {});

/// A quick screening, in other games than those of oddsOf(): whether the shots lose no more than
/// one game in ten. It stops as soon as they have.
[[nodiscard]] bool seemsReliable(const physics::Game& game, const physics::Shots& shots,
                                 const OddsDef& def = {});

} // namespace topple::agents
