#pragma once

#include "physics/world/rule_set.h"

namespace topple::physics {

/// A bird of a level, as the game sets it down at load.
struct QueuedBird {
    int index = 0; ///< Into Level::birds.
    const BirdType* type = nullptr;
    /// It lies wholly outside the world, or may where the game leaves its place to chance. Such a
    /// bird dies before it can be shot.
    bool isOutside = false;
};

/// The birds that the rule set knows, in their order. The rule set must outlive the result.
[[nodiscard]] std::vector<QueuedBird> queueOf(const Level& level, const RuleSet& rules);

/// Indices into Level::birds of those that die at load.
[[nodiscard]] std::vector<int> birdsOutside(const Level& level, const RuleSet& rules);

/// Widens the level by the least that lets all of its birds live.
void makeRoomForBirds(Level& level, const RuleSet& rules);

} // namespace topple::physics
