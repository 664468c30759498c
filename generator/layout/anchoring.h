#pragma once

#include "generator/layout/sheet.h"
#include "sketch/picture.h"

#include <stop_token>

namespace topple::layout {

/// The frame in which a drawing that was fitted as a whole lies over its level. If it has not been
/// built, it is one in which it would fit. An empty drawing has the default.
[[nodiscard]] building::SheetFrame frameOf(const sketch::Drawing& drawing,
                                           const building::BuildMemory& memory,
                                           const physics::RuleSet& rules);

/// Fixes that frame, and takes what was built as the sheet's structures. The level does not change.
[[nodiscard]] Sheet anchored(sketch::Drawing drawing, physics::Level level,
                             building::BuildMemory memory, const physics::RuleSet& rules);

/// A picture as it is best laid on a sheet: as large as suits the blocks, and standing at `at`, or
/// else on free ground. It is cut into its structures. It takes as long as a build.
[[nodiscard]] std::vector<sketch::Picture>
laidOut(const sketch::Picture& picture, const Sheet& sheet, const physics::RuleSet& rules,
        const building::BuildSettings& settings, std::optional<sketch::Point> at,
        const std::stop_token& stop = {});

} // namespace topple::layout
