#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/blueprint/blueprint.h"
#include "generator/building/model/model.h"

namespace topple::masonry {

/// World units for each unit of the sheet, by one of the paper's five rules: a statistic of the
/// blocks' sides over the same statistic of the drawn rectangles' sides. Auto counts as Mean.
[[nodiscard]] double scaleBy(building::ScaleRule rule, const Blueprint& blueprint,
                             const blocks::BlockKit& kit);

} // namespace topple::masonry
