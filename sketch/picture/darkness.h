#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

struct Darkness {
    cv::Mat1b levels;
    bool isOnFlatPaper = false; ///< As in a scan or a paint program, and unlike a photo.
};

/// How far each pixel stands out from the paper around it, from 0 to 255. Uneven light, shadows
/// and a desk around the page count as paper, and light ink on dark counts as ink.
[[nodiscard]] Darkness darknessOf(const cv::Mat1b& image);

} // namespace topple::sketch
