#pragma once

#include "app/formats/picture/decoding/picture_kind.h"

namespace topple::app {

/// Whether a file ends before its own structure says it should. The decoders for JPEG, BMP, GIF
/// and PDF would quietly fill the missing part with grey, black or white.
[[nodiscard]] bool isCutShort(const QByteArray& bytes, PictureKind kind);

} // namespace topple::app
