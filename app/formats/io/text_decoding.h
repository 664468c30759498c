#pragma once

#include <QByteArray>
#include <QString>

namespace topple::app {

/// Decodes a text file by what its bytes are, since an XML declaration is often wrong: UTF-8,
/// UTF-16 or UTF-32 with or without a byte-order mark, and failing those a legacy code page. All
/// line ends become line feeds.
[[nodiscard]] QString decodeText(const QByteArray& bytes);

/// Converts a file whose start says that it is not UTF-8, so that its markup can be searched for.
/// Any other stays as it is, with whatever broken bytes it has.
[[nodiscard]] QByteArray inUtf8IfMarkedOtherwise(const QByteArray& bytes);

} // namespace topple::app
