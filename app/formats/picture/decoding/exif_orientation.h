#pragma once

#include "app/formats/picture/decoding/picture_kind.h"

#include <QImageIOHandler>

namespace topple::app {

/// How the Exif block of a PNG or a WebP says to turn it. Qt reads that only in JPEG and TIFF.
[[nodiscard]] QImageIOHandler::Transformations exifOrientationOf(const QByteArray& bytes,
                                                                 PictureKind kind);

} // namespace topple::app
