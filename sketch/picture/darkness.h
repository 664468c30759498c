#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

struct Darkness {
    cv::Mat1b levels;
    bool isOnFlatPaper = false; ///< As in a scan or a paint program, and unlike a photo.
};

/// Whether the thin marks of a small copy are lighter than their surroundings, as chalk is.
[[nodiscard]] bool hasLightLines(const cv::Mat1b& small);

/// How far each pixel stands out from the paper around it, from 0 to 255. Uneven light, shadows
/// and a desk around the page count as paper, and light ink on dark counts as ink.
[[nodiscard]] Darkness darknessOf(const cv::Mat1b& image);

} // namespace topple::sketch
