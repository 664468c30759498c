#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// The usual width of the lines in pixels, or 0 if the ink is filled shapes rather than lines.
/// `pageSide` is the longer side of the picture that the ink came from. The border must be blank.
[[nodiscard]] double measureStrokeWidth(const Mask& ink, double pageSide, bool expectsOpenLines);

} // namespace topple::sketch
