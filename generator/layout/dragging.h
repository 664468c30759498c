#pragma once

#include "generator/layout/sheet.h"

#include <optional>

namespace topple::layout {

/// If `edited` is the sheet's level with all blocks of some structures moved alike, and nothing
/// else changed but what goes with them: the sheet with those structures moved, ink and all.
[[nodiscard]] std::optional<Sheet> withDraggedStructures(const Sheet& sheet,
                                                         const physics::Level& edited,
                                                         const physics::RuleSet& rules);

} // namespace topple::layout
