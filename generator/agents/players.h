#pragma once

#include "generator/agents/agent.h"

#include <array>

namespace topple::agents {

enum class Skill : std::uint8_t {
    Beginner, ///< Throws at any pig, with a shaky hand.
    Regular,  ///< Looks for the line with the most pigs on it.
    Expert,   ///< Weighs two ideas by what would come of them, and aims well.
};
inline constexpr std::array allSkills{Skill::Beginner, Skill::Regular, Skill::Expert};

/// An agent that stands in for a person: its shots and its taps are off as theirs would be.
[[nodiscard]] std::unique_ptr<Agent> makePlayer(Skill skill, const AgentDef& def);

} // namespace topple::agents
