#pragma once

#include "app/formats/io/files.h"

#include <QImage>

namespace topple::app {

[[nodiscard]] FileContent pngFile(const QString& path, const QImage& image);

} // namespace topple::app
