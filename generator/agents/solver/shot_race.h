#pragma once

#include "generator/agents/solver/disturbed_game.h"
#include "generator/agents/solver/pig_values.h"

namespace topple::agents {

/// How one disturbed game stands after the shots so far.
struct Sample {
    const DisturbedGame* disturbed = nullptr;
    physics::GameState state;

    /// After the shot, as it comes out in this game.
    [[nodiscard]] Sample after(const physics::Shot& shot, physics::Fidelity fidelity,
                               const std::stop_token& stop) const;
};

struct ShotRaceDef {
    const physics::Game& game;
    const PigValues& pigValues;
    std::vector<int> targets; ///< The pigs that count.
    int entrants = 24;        ///< About three times as many shots are simulated.
    std::uint64_t seed = 1;
    std::stop_token stop;
};

/// The shot that does best over all the heats, which must be open. Many shots
/// start in one, and only the better ones go on to more, so that trials are spent where they
/// decide something.
[[nodiscard]] physics::Shot raceShots(const std::vector<Sample>& heats, const ShotRaceDef& def);

} // namespace topple::agents
