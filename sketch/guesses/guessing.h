#pragma once

#include "sketch/guesses/guesswork.h"
#include "sketch/outlines/areas.h"

namespace topple::sketch {

/// Makes a guess for every line of the ink. `drawn` are those lines, and `rooms` gets the enclosed
/// regions that are taken to be empty.
[[nodiscard]] Guesswork guessAll(const Areas& areas, const LineGraph& drawn,
                                 const std::vector<Point>& flips, std::vector<Ring>& rooms);

} // namespace topple::sketch
