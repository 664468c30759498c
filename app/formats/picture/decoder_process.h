#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"

#include <chrono>
#include <stop_token>

namespace topple::app {

/// Has topple-decode decode an SVG, a PDF, a HEIC or an AVIF, and waits for it. Raises a
/// PictureFault, also if the program crashes, takes too long or is stopped.
[[nodiscard]] DecodedPicture decodeInOwnProcess(
    const DecodeRequest& request, const std::stop_token& stop,
    std::chrono::milliseconds patience = std::chrono::seconds(PictureLimits::decoderSeconds));

} // namespace topple::app
