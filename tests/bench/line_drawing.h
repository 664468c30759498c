#pragma once

#include "sketch/drawing.h"

namespace topple::bench {

/// A building of single wobbly lines, one stroke for each post and each beam, from the ground up.
/// It is about as wide as it is tall.
[[nodiscard]] std::vector<sketch::Stroke> lineBuilding(int strokes, int seed);

} // namespace topple::bench
