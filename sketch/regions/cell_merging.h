#pragma once

#include "sketch/regions/cell_map.h"

namespace topple::sketch {

/// Merges the cells that are only parts of what the designer meant: the strips of a hatched
/// block, slivers between doubled lines and overlaps. Loops of a scribble become open paper.
void mergeFragments(CellMap& cells, const Ink& ink);

} // namespace topple::sketch
