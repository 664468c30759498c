#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"

namespace topple::app {

/// Decodes a page of a PDF, on white paper, with Qt PDF. Raises a PictureFault.
[[nodiscard]] DecodedPicture decodePdf(const DecodeRequest& request);

} // namespace topple::app
