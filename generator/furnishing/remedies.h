#pragma once

#include "generator/editing/editing.h"
#include "generator/furnishing/furnish.h"

namespace topple::furnishing {

/// The remedies that add pigs or birds, for mended(). The queue is pinned afterwards.
[[nodiscard]] physics::Level addMissing(physics::Level level, editing::Remedy remedy,
                                        const physics::RuleSet& rules);

/// The remedy for a lucky win: one more bird, of the kind that the level calls for, and a pinned
/// queue.
void addBird(physics::Level& level, const physics::RuleSet& rules, const FurnishingDef& def);

} // namespace topple::furnishing
