#pragma once

#include "generator/agents/agent.h"

namespace topple::agents {

/// Hands each attempt to the next agent in the order that the definition's model predicts.
/// Without a model the order is random, which shows what a model is worth.
[[nodiscard]] std::unique_ptr<Agent> makeHyperAgent(const AgentDef& def);

} // namespace topple::agents
