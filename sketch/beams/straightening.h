#pragma once

#include "sketch/lines/plane.h"

namespace topple::sketch {

/// The chain of straight segments that a hand's line stands for: wobble goes, rounded corners
/// become sharp, and a curve becomes a few chords. `size` is the drawing's longer side.
[[nodiscard]] std::vector<Segment> straightened(Polyline line, double size);

} // namespace topple::sketch
