#pragma once

#include "generator/building/masonry/fit.h"

namespace topple::masonry {

/// The paper's similarity heuristic: minus the product of the mean errors in aspect ratio, area
/// and position, less the area of the props. 0 is a perfect copy, and values can be compared only
/// between fits of one sketch. `drawn` holds the box of each piece as it was traced.
[[nodiscard]] double similarity(const std::vector<Box>& drawn, const Fit& fit);

} // namespace topple::masonry
