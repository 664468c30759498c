#pragma once

#include "sketch/lines/plane.h"

namespace topple::sketch {

/// Gives ends that nearly meet one point, and puts an end that falls just short of a beam or just
/// past it onto that beam. `size` is the drawing's longer side.
void joinEnds(std::vector<Segment>& beams, double size);

} // namespace topple::sketch
