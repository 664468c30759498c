#pragma once

#include "generator/agents/agent.h"

namespace topple::agents {

/// Solves the game when it is made, and follows that plan. Once a shot has left other pigs alive
/// than planned, it searches briefly for each further one.
[[nodiscard]] std::unique_ptr<Agent> makeSolverAgent(const AgentDef& def);

} // namespace topple::agents
