#pragma once

#include "sketch/regions/cell_map.h"

namespace topple::sketch {

/// Whether a cell is only the space between the blocks around it.
[[nodiscard]] bool looksLikeRoom(const CellMap& cells, int cell, const Ink& ink);

} // namespace topple::sketch
