#pragma once

#include "generator/build_settings.h"
#include "generator/fitting/blocks/block_kit.h"
#include "generator/fitting/structure/structure.h"

namespace topple::generator {

/// World units for each unit of the sheet, by one of the paper's five rules: a statistic of the
/// blocks' sides over the same statistic of the drawn rectangles' sides. Auto counts as Mean.
[[nodiscard]] double scaleBy(ScaleRule rule, const Structure& structure, const BlockKit& kit);

} // namespace topple::generator
