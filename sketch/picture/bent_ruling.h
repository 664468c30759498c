#pragma once

#include "sketch/raster.h"

#include <optional>

namespace topple::sketch {

/// Whether many lines cross the page from side to side, out to its margins.
[[nodiscard]] bool looksRuled(const Mask& marks);

/// What was drawn on lined or squared paper, or nothing if its lines are too dark or too faint to
/// be ruling. They may bend and fade, as they are measured in each part of the page. See
/// darknessOf().
[[nodiscard]] std::optional<Mask> inkOverRuling(const cv::Mat1b& darkness);

} // namespace topple::sketch
