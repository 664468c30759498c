#pragma once

#include "physics/play/object_state.h"
#include "physics/world/rule_set.h"

#include <stop_token>
#include <vector>

namespace topple::physics {

/// How the LLMs4PCG competition judges whether a structure stands.
struct StabilityScore {
    int objects = 0; ///< Blocks, pigs and TNT.
    int moved = 0;   ///< Those that end 0.1 or more from where they began. Turning does not count.

    /// From 0 to 1, and 1 if there is nothing that could move.
    [[nodiscard]] double share() const
    {
        return objects == 0 ? 1 : 1 - static_cast<double>(moved) / objects;
    }
};

/// One for each of Level::objects, after 10 s alone. A destroyed one is where it was last.
[[nodiscard]] std::vector<ObjectState> statesWhenScored(const Level& level, const RuleSet& rules,
                                                        const std::stop_token& stop = {});

/// The competition keeps the best of three runs. Here all runs are the same, so one is made.
/// Meaningless if it was stopped.
[[nodiscard]] StabilityScore scoreStability(const Level& level, const RuleSet& rules,
                                            const std::stop_token& stop = {});

} // namespace topple::physics
