#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Claims the flat ground line, and then a hill that things stand on.
void guessLand(Guesswork& work);

/// The shortest walk along the lines from their leftmost node to their rightmost. If they have two
/// free ends, it is between those.
[[nodiscard]] Polyline courseAcross(const LineGraph& graph, const std::vector<int>& lines);

} // namespace topple::sketch
