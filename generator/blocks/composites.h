#pragma once

#include "generator/blocks/block_kit.h"

namespace topple::blocks {

/// The useful rows of equally high bricks, narrowest first: each brick alone, and combinations up
/// to `widest` in the orders that put their joints in different places.
[[nodiscard]] std::vector<Row> composeRows(std::vector<const Brick*> bricks, double widest);

} // namespace topple::blocks
