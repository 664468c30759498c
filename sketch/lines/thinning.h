#pragma once

#include "sketch/ink/ink.h"
#include "sketch/lines/line_graph.h"

namespace topple::sketch {

/// Thins the mask to lines one pixel wide, and follows them. Its border must be blank.
[[nodiscard]] LineGraph centreLinesOf(Mask mask, const RasterMap& map);

} // namespace topple::sketch
