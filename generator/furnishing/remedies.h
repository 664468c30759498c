#pragma once

#include "generator/editing/editing.h"

namespace topple::furnishing {

/// The remedies that add pigs or birds, for mended(). The queue is pinned afterwards.
[[nodiscard]] physics::Level addMissing(physics::Level level, editing::Remedy remedy,
                                        const physics::RuleSet& rules);

/// The remedy for a lucky win: one more of the level's commonest bird, which can stand in for most
/// misses. It pins the queue, and there must be a bird in it.
void addBird(physics::Level& level, const physics::RuleSet& rules);

} // namespace topple::furnishing
