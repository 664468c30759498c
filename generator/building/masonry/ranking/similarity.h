#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"

namespace topple::masonry {

/// The paper's similarity heuristic: minus the product of the mean errors in aspect ratio, area
/// and position, less the area of the props. 0 is a perfect copy, and values can be compared only
/// between fits of one sketch. `settled` holds each piece as it was traced.
[[nodiscard]] double similarity(const Blueprint& settled, const building::Fit& fit);

} // namespace topple::masonry
