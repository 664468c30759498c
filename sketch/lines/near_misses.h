#pragma once

#include "sketch/lines/line_graph.h"

namespace topple::sketch {

/// Adds a gap line from each free end to the line that it was meant to reach. `size` is the longer
/// side of the drawing.
[[nodiscard]] LineGraph withNearMissesBridged(const LineGraph& graph, double size);

} // namespace topple::sketch
