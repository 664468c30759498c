#pragma once

#include "generator/common/common.h"

namespace topple::survey {

/// Stephenson and Renz's measure of how well points are spread over a box, from 0 to 1. Each point
/// gets an equal share of the box around it; the less these overlap, the more they cover.
[[nodiscard]] double dispersionOf(const std::vector<Vec2>& points, const Box& box);

} // namespace topple::survey
