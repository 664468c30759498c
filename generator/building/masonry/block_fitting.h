#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/search/fit_def.h"

#include <stop_token>

namespace topple::masonry {

/// Plans the heights, searches the shapes and shores up the rest. What it returns is in static
/// equilibrium, though it may be empty. It has no place along the ground yet, and no appraisal.
[[nodiscard]] building::Fit fitBlocks(Blueprint blueprint, const blocks::BlockKit& kit,
                                      const FitDef& def, const std::stop_token& stop = {});

} // namespace topple::masonry
