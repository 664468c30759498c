#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"

namespace topple::masonry {

/// Finds the pieces that were meant to be alike: of about one size, in a row or a column, with
/// nothing between them. It links each group through Piece::twin and gives it one size to aim for.
void groupShapes(Blueprint& blueprint);

} // namespace topple::masonry
