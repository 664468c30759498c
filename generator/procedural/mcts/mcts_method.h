#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// MCTS ft. Blocks, by Jiang, Harada and Thawonmas: super-blocks and islands, chosen by tree
/// search.
[[nodiscard]] Method mctsMethod();

} // namespace topple::procedural
