#pragma once

#include "sketch/guesses/guesswork.h"
#include "sketch/lines/faces.h"

namespace topple::sketch {

/// Claims all lines that are left, as the outlines of buildings and as open lines. Returns the
/// buildings' cells.
std::vector<Ring> guessFrames(Guesswork& work, const Faces& faces);

/// A flip makes a building's cell solid, and a small shape hollow. Blocks have had theirs.
void applyFlips(Guesswork& work, const Faces& faces, const std::vector<Point>& flips);

} // namespace topple::sketch
