#pragma once

#include <QByteArray>

namespace topple::app {

/// Whether an image file ends before its own structure says it should. Qt's decoders for JPEG,
/// BMP and GIF would quietly fill the missing part with grey or black.
[[nodiscard]] bool isCutShort(const QByteArray& bytes);

} // namespace topple::app
