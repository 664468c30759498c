#include "app/formats/picture/decoding/tiff_tags.h"

#include <QDataStream>
#include <QIODevice>

namespace topple::app {

std::optional<int> tiffTagIn(const QByteArray& tiff, TiffTag wanted)
{
    QDataStream stream(tiff);
    stream.setByteOrder(tiff.startsWith("II") ? QDataStream::LittleEndian : QDataStream::BigEndian);
    constexpr quint16 classicVersion = 42;
    quint16 order = 0;
    quint16 version = 0;
    quint32 directory = 0;
    stream >> order >> version >> directory;
    if (version != classicVersion || directory >= tiff.size() ||
        !stream.device()->seek(directory)) {
        return std::nullopt;
    }
    quint16 entries = 0;
    stream >> entries;
    for (int entry = 0; entry < entries && !stream.atEnd(); ++entry) {
        quint16 tag = 0;
        quint16 type = 0;
        quint32 count = 0;
        quint16 value = 0;
        quint16 padding = 0;
        stream >> tag >> type >> count >> value >> padding;
        if (tag == static_cast<quint16>(wanted)) {
            return value;
        }
    }
    return std::nullopt;
}

} // namespace topple::app
