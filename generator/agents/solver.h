#pragma once

#include "physics/play/game.h"

#include <cstdint>
#include <functional>

namespace topple::agents {

/// Shots for a game, and what they do at the full settings.
struct Solution {
    bool isSolved = false;
    physics::Shots shots; ///< The best attempt, if none won.
    int score = 0;
    int pigsLeft = 0;
    /// See robustnessOf(). Nothing unless it is solved and was measured.
    std::optional<double> robustness;
    /// Pigs that no shot came near, by their index in Level::objects.
    std::vector<int> unreached;
};

/// Replays the shots at the full settings.
[[nodiscard]] Solution confirm(const physics::Game& game, const physics::GameState& start,
                               physics::Shots shots, const std::stop_token& stop = {});

/// The same, and if they win, it measures how well they bear errors.
[[nodiscard]] Solution assess(const physics::Game& game, const physics::GameState& start,
                              physics::Shots shots, const std::stop_token& stop = {});

struct SolverDef {
    static constexpr double leastEffort = 0.1;
    static constexpr double mostEffort = 100;

    std::uint64_t seed = 1;
    /// Multiplies the number of shots that are tried. It counts work, never time.
    double effort = 1;
    /// A search that fails starts over this often, each time with more effort.
    int retries = 2;
    /// Off, the first win is taken and its robustness is not measured.
    bool prefersRobust = true;
    /// Shots that are taken if they win and the search finds no win, such as a designer's own.
    physics::Shots fallback;
    std::stop_token stop;
    /// Called on the calling thread with the share of the pigs that the best line has killed.
    std::function<void(double share)> onProgress;
};

/// A beam search over turns for a win with few birds that bears a small aiming error. A failure
/// proves nothing about the level.
[[nodiscard]] Solution solve(const physics::Game& game, const physics::GameState& start,
                             const SolverDef& def = {});

} // namespace topple::agents
