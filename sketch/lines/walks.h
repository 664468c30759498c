#pragma once

#include "sketch/lines/line_graph.h"

#include <functional>

namespace topple::sketch {

/// The shortest walk along the lines between the leftmost and the rightmost of their nodes that
/// pass the test. It is empty if there is none.
[[nodiscard]] std::vector<Way> walkAcross(const LineGraph& graph, const std::vector<int>& lines,
                                          const std::function<bool(int node)>& passes);

/// The points of a walk across the lines, between free ends if they have two.
[[nodiscard]] Polyline courseAcross(const LineGraph& graph, const std::vector<int>& lines);

} // namespace topple::sketch
