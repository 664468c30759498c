#pragma once

#include "sketch/ink/ink.h"

namespace topple::sketch {

/// Draws the strokes at the ink's stroke width, closes those that nearly close, and notes loops.
void addStrokes(Ink& ink, const std::vector<Stroke>& strokes);

void drawStroke(Mask& mask, const Stroke& stroke, const RasterMap& map, int thickness, int value);

} // namespace topple::sketch
