#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// Draws the short lines that complete outlines which were left open.
/// It starts only from endpoints, so the gaps between neighbouring blocks stay open.
[[nodiscard]] Mask closeGaps(const Mask& ink, double strokeWidth);

} // namespace topple::sketch
