#pragma once

#include "sketch/raster.h"

namespace topple::sketch {

/// The pixels of a picture that someone drew, as opposed to paper, its grain and its ruling.
[[nodiscard]] Mask findPictureInk(const cv::Mat1b& image);

} // namespace topple::sketch
