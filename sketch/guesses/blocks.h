#pragma once

#include "sketch/guesses/guesswork.h"
#include "sketch/outlines/areas.h"

namespace topple::sketch {

/// Decides whether this is a drawing of blocks. If so, its blocks are claimed as the paper's method
/// reads them, with their hatching and overshoots. In any drawing, so is what the terrain pen
/// outlined or marked.
void guessBlocks(Guesswork& work, const Areas& areas);

} // namespace topple::sketch
