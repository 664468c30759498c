#pragma once

#include "generator/agents/agent.h"

namespace topple::agents {

// The strategies of the competition's agents, one each. They do not simulate: they take the shot
// whose line of flight promises most of what they value, and go for pigs when there is none of it.

[[nodiscard]] std::unique_ptr<Agent> makePigAgent(const AgentDef& def);
/// Values TNT by the pigs, strong blocks and other TNT in its reach.
[[nodiscard]] std::unique_ptr<Agent> makeTntAgent(const AgentDef& def);
/// Values a block by what falls without it, in structures that hold pigs.
[[nodiscard]] std::unique_ptr<Agent> makeSupportAgent(const AgentDef& def);
/// Values round blocks that lie above pigs, and what they rest on.
[[nodiscard]] std::unique_ptr<Agent> makeRoundBlockAgent(const AgentDef& def);
/// Values blocks near pigs that are of the material which the bird breaks most easily.
[[nodiscard]] std::unique_ptr<Agent> makeMaterialAgent(const AgentDef& def);

} // namespace topple::agents
