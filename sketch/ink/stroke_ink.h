#pragma once

#include "sketch/ink/ink.h"

namespace topple::sketch {

/// Draws the strokes with the ink's pen, closes those that nearly close, and notes their loops.
void addStrokes(Ink& ink, const std::vector<Stroke>& strokes);

void drawStroke(Mask& mask, const Stroke& stroke, const RasterMap& map, int thickness, int value);

} // namespace topple::sketch
