#pragma once

#include "sketch/raster.h"

#include <vector>

namespace topple::sketch {

/// The convex outline of a sheet of paper that lies on something darker, in the image's pixels.
/// It follows the image's border where the sheet runs out of view. Empty if no sheet shows.
[[nodiscard]] std::vector<cv::Point2f> findPage(const cv::Mat1b& image);

} // namespace topple::sketch
