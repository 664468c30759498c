#pragma once

#include "generator/furnishing/furnish.h"

namespace topple::furnishing {

/// Half the pigs, rounded up; one more if there are that many structures; and one more or fewer
/// by the difficulty. At least one.
[[nodiscard]] int birdsByFormula(const physics::Level& level, const physics::RuleSet& rules,
                                 Difficulty difficulty);

/// How much the level calls for each of the rule set's birds; they add up to 1. A bird without a
/// power is for reachable pigs, one with an egg for protected pigs, and each other for a material.
[[nodiscard]] std::vector<double> birdScores(const physics::Level& level,
                                             const physics::RuleSet& rules);

/// Lengthens the queue to `count`, each time with the bird that keeps it nearest to the scores.
/// It widens a level in which they would wait outside the world.
void fillQueue(physics::Level& level, int count, const physics::RuleSet& rules,
               const FurnishingDef& def);

} // namespace topple::furnishing
