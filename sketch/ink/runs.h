#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// Pixels of ink that follow each other in a row. Nearly all of a drawing is paper, so a pass over
/// its runs is much quicker than one over its pixels.
struct InkRun {
    int y = 0;
    int begin = 0;
    int end = 0; ///< One past the last.
};

/// In reading order.
[[nodiscard]] std::vector<InkRun> inkRunsOf(const Mask& mask);
[[nodiscard]] std::vector<cv::Point> pixelsIn(const std::vector<InkRun>& runs);

} // namespace topple::sketch
