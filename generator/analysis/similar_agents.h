#pragma once

#include "generator/agents/agents.h"

namespace topple::analysis {

/// How a person has fared on one level.
struct PlayedGame {
    physics::Game game;
    int attempts = 0;
    int wins = 0;
};

struct AgentMatch {
    std::string_view agent;
    double error = 0; ///< The root mean square difference in solve rate.
};

/// Lets each agent that can stand in for a person play the same levels. The most alike comes first.
/// A level counts as often as the person played it.
[[nodiscard]] std::vector<AgentMatch> agentsMostLike(const std::vector<PlayedGame>& played,
                                                     const agents::RatingDef& def);

} // namespace topple::analysis
