#include "app/formats/picture/decoding/image_completeness.h"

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

/// Each box starts with its length. 0 means the rest of the file, and 1 that 64 bits follow.
bool isHeifCutShort(const QByteArray& bytes)
{
    constexpr qsizetype header = 8;
    for (qsizetype at = 0; at + 2 * header <= bytes.size();) {
        quint64 length = qFromBigEndian<quint32>(bytes.constData() + at);
        if (length == 1) {
            length = qFromBigEndian<quint64>(bytes.constData() + at + header);
        }
        if (length > static_cast<quint64>(bytes.size() - at)) {
            // Some phones append data of their own, which is no box.
            const QByteArray type = bytes.mid(at + 4, 4);
            return type == "ftyp" || type == "meta" || type == "mdat";
        }
        if (length < header) {
            break;
        }
        at += static_cast<qsizetype>(length);
    }
    return false;
}

/// A file that was added to, or laid out for the web, has an end mark before its last objects too.
bool isPdfCutShort(const QByteArray& bytes)
{
    const qsizetype end = bytes.lastIndexOf("%%EOF");
    return end < 0 || bytes.indexOf(" obj", end) >= 0;
}

} // namespace

bool isCutShort(const QByteArray& bytes, PictureKind kind)
{
    switch (kind) {
    case PictureKind::Png:
        return bytes.lastIndexOf("IEND") < 0;
    case PictureKind::Jpeg:
        return isJpegCutShort(bytes);
    case PictureKind::WebP:
        return lengthAt(bytes, 4) + 8 > bytes.size();
    case PictureKind::Gif:
        return !bytes.right(16).contains(QByteArray("\0;", 2));
    case PictureKind::Bmp:
        return lengthAt(bytes, 2) > bytes.size();
    case PictureKind::Heif:
        return isHeifCutShort(bytes);
    case PictureKind::Pdf:
        return isPdfCutShort(bytes);
    case PictureKind::Tiff:
    case PictureKind::Svg:
    case PictureKind::Other:
        break;
    }
    return false;
}

} // namespace topple::app
