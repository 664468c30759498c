#pragma once

#include "sketch/ink/ink.h"
#include "sketch/lines/line_graph.h"

namespace topple::sketch {

/// The ink as it was drawn: the middle of its thin lines and the edge of its filled areas.
[[nodiscard]] LineGraph linesAsDrawn(const Ink& ink);

struct MeantLines {
    LineGraph graph;
    /// The edges of the areas that are inked or scribbled in. The graph has them too.
    std::vector<Ring> fills;
};

/// The ink as it was meant: doubled and scribbled lines are one, and near misses are bridged.
/// `size` is the longer side of the drawing, in the sheet's units.
[[nodiscard]] MeantLines linesAsMeant(const Ink& ink, const LineGraph& drawn, double size);

} // namespace topple::sketch
