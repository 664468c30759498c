#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"

namespace topple::app {

/// Decodes an SVG with what it may link. Raises a PictureFault.
[[nodiscard]] DecodedPicture decodeSvg(const DecodeRequest& request);

} // namespace topple::app
