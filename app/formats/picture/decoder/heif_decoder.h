#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"

namespace topple::app {

/// Decodes HEIC and AVIF with libheif. Raises a PictureFault.
[[nodiscard]] DecodedPicture decodeHeif(const DecodeRequest& request);

} // namespace topple::app
