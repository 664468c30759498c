#pragma once

#include "sketch/colour/colour_map.h"
#include "sketch/part.h"

namespace topple::sketch {

/// Gives each built part that no pen has drawn the material of its colour. An area of several
/// colours gets swatches too.
void colourIn(std::vector<Part>& parts, const ColourMap& colours);

} // namespace topple::sketch
