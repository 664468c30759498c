#pragma once

#include "generator/editing/arranging.h"

namespace topple::editing {

/// The moving objects that have nothing under them.
[[nodiscard]] Selection floatingObjects(const physics::Level& level, const physics::RuleSet& rules);

/// The objects with all that they carry.
[[nodiscard]] Selection withLoads(const physics::Level& level, Selection objects,
                                  const physics::RuleSet& rules);

} // namespace topple::editing
