#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"
#include "app/formats/picture/decoding/picture_kind.h"

namespace topple::app {

/// Decodes the formats that Qt reads well. Raises a PictureFault.
[[nodiscard]] DecodedPicture decodeRaster(const DecodeRequest& request, PictureKind kind);

} // namespace topple::app
