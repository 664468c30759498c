#pragma once

#include "generator/agents/agents.h"
#include "physics/world/rule_set.h"

#include <cstdint>
#include <optional>
#include <stop_token>

namespace topple::analysis {

/// The papers' measures that need no play.
struct Expressivity {
    /// How often each block type occurs; one that stands on end counts as its type with "-r".
    std::map<std::string, int> frequency;
    /// R squared of a straight line through the centres of all objects.
    double linearity = 0;
    /// The area of all objects, as a share of the rule set's layout. Terrain counts where it covers
    /// the layout, and only once.
    double density = 0;
};

[[nodiscard]] Expressivity expressivityOf(const physics::Level& level,
                                          const physics::RuleSet& rules);

/// Those that do.
struct Playability {
    static constexpr int birdsGiven = 20;

    bool isSolved = false; ///< With its own birds. If not, it may still be winnable.
    /// The fewest birds that won, from the level's queue repeated to 20. See birdsCounted().
    double solverBirds = 0;
    double naiveBirds = 0; ///< The mean of three attempts.

    /// The further below 0, the more a level rewards skill.
    [[nodiscard]] double leniency() const { return solverBirds - naiveBirds; }
};

/// The birds that a win used. A loss counts as Playability::birdsGiven.
[[nodiscard]] double birdsCounted(const agents::Solution& solution);

/// Nothing for a level without pigs or birds.
[[nodiscard]] std::optional<Playability> playabilityOf(const physics::Level& level,
                                                       const physics::RuleSet& rules,
                                                       std::uint64_t seed,
                                                       const std::stop_token& stop = {});

} // namespace topple::analysis
