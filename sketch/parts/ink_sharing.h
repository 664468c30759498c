#pragma once

#include "sketch/drawing.h"
#include "sketch/lines/line_graph.h"
#include "sketch/part.h"

namespace topple::sketch {

/// The drawing's ink as lines whose points are a pixel or two apart. Without a picture these are
/// its strokes. With one they are `drawn`, and those strokes that were kept out of it.
[[nodiscard]] std::vector<Polyline> inkOf(const Drawing& drawing, const LineGraph& drawn,
                                          const std::vector<Polyline>& keptOut, double pixel);

/// Sites for the paper's parts: along each area's outline, and along each ignored line.
[[nodiscard]] PointGrid sitesOfAreas(const std::vector<Part>& parts, const LineGraph& drawn,
                                     double pixel);

/// Gives each stretch of ink to the part that labels the nearest site.
void shareOutInk(const std::vector<Polyline>& ink, const PointGrid& sites, double pixel,
                 std::vector<Part>& parts);

/// For each part, the pen that drew most of it, or else one that marked it with a dot.
[[nodiscard]] std::vector<std::string> pensOf(const std::vector<Stroke>& strokes,
                                              const PointGrid& sites, double pixel,
                                              std::size_t partCount);

} // namespace topple::sketch
