#pragma once

#include "generator/agents/agent.h"

namespace topple::agents {

/// The competition's baseline: it shoots at a pig of its choice on the low or the high arc, sees
/// nothing in between, and taps each bird at a fixed share of the way.
[[nodiscard]] std::unique_ptr<Agent> makeNaiveAgent(const AgentDef& def);

} // namespace topple::agents
