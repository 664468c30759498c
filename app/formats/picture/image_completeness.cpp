#include "app/formats/picture/image_completeness.h"

#include <QtEndian>

namespace topple::app {
namespace {

/// Walks the segments, so that the end mark of an embedded thumbnail does not count.
bool isJpegCutShort(const QByteArray& bytes)
{
    constexpr char startOfScan = '\xDA';
    for (qsizetype at = 2; at + 4 <= bytes.size();) {
        if (bytes[at] != '\xFF' || bytes[at + 1] == '\xFF') {
            ++at;
        } else if (bytes[at + 1] == startOfScan) {
            return bytes.indexOf("\xFF\xD9", at) < 0;
        } else {
            at += 2 + qFromBigEndian<quint16>(bytes.sliced(at + 2, 2).constData());
        }
    }
    return true;
}

qint64 lengthAt(const QByteArray& bytes, qsizetype offset)
{
    return bytes.size() < offset + 4
               ? bytes.size() + 1
               : qFromLittleEndian<quint32>(bytes.sliced(offset, 4).constData());
}

} // namespace

bool isCutShort(const QByteArray& bytes)
{
    if (bytes.startsWith("\xFF\xD8")) {
        return isJpegCutShort(bytes);
    }
    if (bytes.startsWith("\x89PNG")) {
        return bytes.lastIndexOf("IEND") < 0;
    }
    if (bytes.startsWith("BM") && bytes.mid(6, 4) == QByteArray(4, '\0')) {
        return lengthAt(bytes, 2) > bytes.size();
    }
    if (bytes.startsWith("RIFF")) {
        return lengthAt(bytes, 4) + 8 > bytes.size();
    }
    return bytes.startsWith("GIF8") && !bytes.right(16).contains(QByteArray("\0;", 2));
}

} // namespace topple::app
