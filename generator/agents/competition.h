#pragma once

#include "generator/agents/agent.h"

namespace topple::agents {

struct CompetitionDef {
    /// The budget is this many attempts for each level, to be spent wherever they are needed.
    int attemptsPerLevel = 3;
    const HyperModel* model = nullptr;
    std::uint64_t seed = 1;
    std::stop_token stop;
    /// Called on the calling thread with the share of the budget that is spent.
    std::function<void(double share)> onProgress;
};

/// How one level has gone.
struct Standing {
    int attempts = 0;
    int firstWin = 0; ///< The number of the attempt, from 1; 0 if none won.
    Solution best;    ///< The win with the highest score, if there is one.
};

/// Plays each game once, and then returns to the unsolved ones in turn. Once all are solved, it
/// goes round again for higher scores. The games must be playable.
[[nodiscard]] std::vector<Standing>
compete(const AgentKind& kind, const std::vector<physics::Game>& games, const CompetitionDef& def);

} // namespace topple::agents
