#pragma once

#include "generator/editing/mending.h"

namespace topple::generator {

/// The remedies that add pigs or birds, for mended(). The queue is pinned afterwards.
[[nodiscard]] physics::Level addMissing(physics::Level level, Remedy remedy,
                                        const physics::RuleSet& rules);

} // namespace topple::generator
