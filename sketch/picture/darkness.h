#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// How far each pixel stands out from the paper around it, from 0 to 255. Uneven light, shadows
/// and a desk around the page count as paper, and light ink on dark counts as ink.
[[nodiscard]] cv::Mat1b darknessOf(const cv::Mat1b& image);

} // namespace topple::sketch
