#pragma once

#include "generator/editing/editing.h"

namespace topple::furnishing {

/// The remedies that add pigs or birds, for mended(). The queue is pinned afterwards.
[[nodiscard]] physics::Level addMissing(physics::Level level, editing::Remedy remedy,
                                        const physics::RuleSet& rules);

} // namespace topple::furnishing
