#pragma once

#include <opencv2/core.hpp>

namespace topple::sketch {

/// Each pixel is the mean of the area that it covers, as with cv::INTER_AREA. It blends whole rows
/// first, which vectorises, and so is several times as fast. `size` must not exceed the image's.
[[nodiscard]] cv::Mat1b averagedDown(const cv::Mat1b& image, cv::Size size);

} // namespace topple::sketch
