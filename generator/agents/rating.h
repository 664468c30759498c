#pragma once

#include "generator/agents/agent.h"
#include "generator/agents/solver/robustness.h"

namespace topple::agents {

struct RatingDef {
    static constexpr int mostAttempts = 1000;

    int attempts = 10;
    /// The standard deviation of each shot's angle, in degrees.
    double noise = aimingError;
    physics::Fidelity fidelity = physics::Fidelity::Full;
    const HyperModel* model = nullptr; ///< For the hyper-agent.
    std::uint64_t seed = 1;
    std::stop_token stop;
};

/// How one agent fares on a level.
struct Rating {
    std::string_view agent;
    double solveRate = 0;
    /// The mean score as a share of the highest. As in the game, a lost attempt scores nothing.
    double scoreRate = 0;
    std::optional<double> birdsToWin; ///< The mean over the attempts that won.
};

/// Plays the attempts side by side, each as if it were the first, and returns those that won.
[[nodiscard]] std::vector<Solution> winsOf(const AgentKind& kind, const physics::Game& game,
                                           const physics::GameState& start, const RatingDef& def);

[[nodiscard]] Rating rate(const AgentKind& kind, const physics::Game& game,
                          const physics::GameState& start, const RatingDef& def);

} // namespace topple::agents
