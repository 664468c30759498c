#pragma once

#include "sketch/lines/line_graph.h"

namespace topple::sketch {

/// A drawing that would have more beams than this is read more coarsely.
inline constexpr std::size_t mostBeams = 400;

/// The straight segments that the chosen lines stand for. Those that meet at their ends share the
/// point exactly, and an end that meets a side lies on it. `size` is the drawing's longer side.
[[nodiscard]] std::vector<Segment> beamsAlong(const LineGraph& graph,
                                              const std::vector<int>& chosen, double size);

} // namespace topple::sketch
