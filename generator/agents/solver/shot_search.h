#pragma once

#include "generator/agents/solver/pig_values.h"

#include <cstdint>

namespace topple::agents {

/// A shot that has been simulated roughly.
struct Trial {
    physics::Shot shot;
    /// What PigValues::leftIn() gives after it; for the best trials, averaged with the shots just
    /// above and below.
    double left = 0;
    std::vector<int> killed; ///< Indices into Level::objects.
};

struct ShotSearchDef {
    const physics::Game& game;
    const PigValues& pigValues;
    int trials = 30; ///< About how many shots to simulate.
    std::uint64_t seed = 1;
    std::stop_token stop;
};

/// Searches angle, power and tap time for the next bird: the predictor proposes shots, a rough
/// simulation screens them, and the best are varied. Best first.
[[nodiscard]] std::vector<Trial> searchShots(const physics::GameState& state,
                                             const ShotSearchDef& def);

} // namespace topple::agents
