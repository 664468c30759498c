#pragma once

#include "generator/agents/solver/odds.h"

#include <functional>

namespace topple::agents {

enum class SolverGoal : std::uint8_t {
    FirstWin,    ///< Any win, as soon as can be.
    FewestBirds, ///< A short win, however lucky. It shows what a level allows.
    Reliable,    ///< A win that holds in disturbed games, with its odds.
};

struct SolverDef {
    static constexpr double leastEffort = 0.1;
    static constexpr double mostEffort = 100;

    std::uint64_t seed = 1;
    /// Multiplies the number of shots that are tried. It counts work, never time.
    double effort = 1;
    /// A search that finds no win starts over this often, each time with more effort. With any
    /// retry, a small level is at last explored; see exploreForWin().
    int retries = 2;
    SolverGoal goal = SolverGoal::Reliable;
    /// A win that does not hold up is searched for anew this often, and the best is taken.
    int replans = 0;
    /// The disturbed games in which a win is measured.
    int games = OddsDef().games;
    /// Shots that are taken if the search finds nothing better, such as a designer's own.
    std::vector<physics::Shots> fallbacks;
    std::stop_token stop;
    /// Called on the calling thread with the share of the pigs that the best line has killed.
    std::function<void(double share)> onProgress;

    /// The measurement that goes with this search.
    [[nodiscard]] OddsDef odds() const { return {games, seed, stop}; }
    /// For a level that is delivered with its solution, which is worth more time.
    [[nodiscard]] static SolverDef forDelivery(std::uint64_t seed, std::stop_token stop = {});
};

/// Confirms the shots, and if they win, measures their robustness and their odds.
[[nodiscard]] Solution assess(const physics::Game& game, const physics::GameState& start,
                              physics::Shots shots, const OddsDef& def = {});

/// A failure proves nothing about the level.
[[nodiscard]] Solution solve(const physics::Game& game, const physics::GameState& start,
                             const SolverDef& def = {});

} // namespace topple::agents
