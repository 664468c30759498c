#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// The areas that were inked in among lines: patches far wider than a stroke, and at least
/// `thinnest` pixels thick. The mask is empty if there are none.
[[nodiscard]] Mask filledPatches(const Mask& ink, double strokeWidth, double thinnest = 0);

} // namespace topple::sketch
