#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// Takes out of a photo's ink what belongs to the sheet: its edges, slivers of the desk beyond
/// them, and punched holes.
void clearPageEdges(Mask& ink);

} // namespace topple::sketch
