#pragma once

#include "sketch/guesses/guesswork.h"

namespace topple::sketch {

/// Takes the strokes of the terrain pen out of the drawing, and joins those that continue each
/// other. Marks and closed rectilinear outlines stay, as the paper's method reads those.
[[nodiscard]] std::vector<Polyline> takeTerrainLines(Drawing& drawing);

void addTerrainLines(Guesswork& work, const std::vector<Polyline>& lines);

} // namespace topple::sketch
