#pragma once

#include "sketch/lines/plane.h"

namespace topple::sketch {

/// Makes one of any segments that lie side by side or end to end along one line, and drops those
/// that are too short for a block. They come longest first. `size` is the drawing's longer side.
void mergeAligned(std::vector<Segment>& segments, double size);

} // namespace topple::sketch
