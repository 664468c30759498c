#pragma once

#include "generator/agents/agents.h"
#include "generator/analysis/challenge.h"
#include "generator/analysis/expressivity.h"
#include "generator/analysis/first_shots.h"
#include "generator/survey/survey.h"

namespace topple::analysis {

enum class AnalysisDepth : std::uint8_t {
    Shape,      ///< Milliseconds: nothing is played.
    Play,       ///< Seconds: also playability and leniency.
    Difficulty, ///< Up to a minute: also the grade, each agent's rates, and the first shots.
};

struct Analysis {
    survey::Features features{};
    Expressivity expressivity;
    std::optional<Playability> playability;
    std::optional<Challenge> challenge;
    std::vector<agents::Rating> ratings;
    std::vector<FirstShot> firstShots;
};

[[nodiscard]] Analysis analyse(const physics::Level& level, const physics::RuleSet& rules,
                               AnalysisDepth depth, const agents::RatingDef& def);

} // namespace topple::analysis
