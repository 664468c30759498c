#pragma once

#include "sketch/colour/patchwork.h"

namespace topple::sketch {

// Each of these finds something in a painting that is no building. Its mask has no pixel set if
// there is none.

/// The sky, or the card or badge that the subject is painted on.
[[nodiscard]] Mask skyOf(const Patchwork& patchwork, const cv::Mat3b& pixels, const Mask& subject);
/// Pale things up in the sky that hardly touch anything: clouds and smoke.
[[nodiscard]] Mask cloudsOf(const Patchwork& patchwork, const Mask& subject);
/// Grass or earth that lies under other things.
[[nodiscard]] Mask landOf(const Patchwork& patchwork, const Mask& subject);

} // namespace topple::sketch
