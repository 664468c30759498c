#pragma once

#include "sketch/raster.h"
#include "sketch/trace.h"

#include <optional>

namespace topple::sketch {

struct FoundInk {
    Mask mask;
    bool isRuled = false;
    TraceFailure whyEmpty = TraceFailure::Blank; ///< The cause, if no pixel is set.
};

/// The pixels of a picture that someone drew, as opposed to paper, its grain and its ruling.
/// `paper` is the paper's grey, if that is known to be the same all over.
[[nodiscard]] FoundInk findPictureInk(const cv::Mat1b& image, std::optional<int> paper);

} // namespace topple::sketch
