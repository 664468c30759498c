#pragma once

#include "generator/agents/agents.h"
#include "generator/furnishing/furnish.h"

namespace topple::furnishing {

struct Playtest {
    std::vector<physics::Bird> birds; ///< The queue that the solution is for.
    int levelWidth = 1; ///< More than the level's own if that has no room for the queue.
    agents::Solution solution;

    /// Gives the level that was tested the queue, and the room for it.
    void applyTo(physics::Level& level) const;
};

/// Solves a level that has pigs. Unless its queue is pinned or the settings give its length, the
/// solver gets plenty of birds, and the queue is cut to those that it used and a few to spare: two
/// if the level is to be easy, none if hard. It is longer if the level would not be winnable
/// otherwise. If it finds no solution, the queue stays.
[[nodiscard]] Playtest runPlaytest(const physics::Level& level, const physics::RuleSet& rules,
                                   const FurnishingDef& furnishing,
                                   const agents::SolverDef& search);

/// Playtests a furnished level and gives it that queue. While no solution holds up, it tries small
/// pigs behind less cover with stronger birds, and then fewer pigs unless the settings count them.
/// The level changes only for a solution that holds up; otherwise the best is returned.
[[nodiscard]] agents::Solution makeWinnable(BuiltLevel& piece, const physics::RuleSet& rules,
                                            const FurnishingDef& furnishing,
                                            const agents::SolverDef& search);

} // namespace topple::furnishing
