#include "app/formats/picture/decoding/exif_orientation.h"

#include "app/formats/picture/decoding/tiff_tags.h"

#include <QtEndian>

#include <array>

namespace topple::app {
namespace {

constexpr qsizetype chunkHeader = 8;

/// A chunk is its length, its name, its data and a checksum.
QByteArray exifOfPng(const QByteArray& bytes)
{
    constexpr qsizetype signature = 8;
    for (qsizetype at = signature; at + chunkHeader <= bytes.size();) {
        const qsizetype length = qFromBigEndian<quint32>(bytes.constData() + at);
        if (QByteArrayView(bytes).sliced(at + 4).startsWith("eXIf")) {
            return bytes.mid(at + chunkHeader, length);
        }
        at += chunkHeader + length + 4;
    }
    return {};
}

/// A chunk is its name, its length and its data, padded to an even length.
QByteArray exifOfWebP(const QByteArray& bytes)
{
    constexpr qsizetype fileHeader = 12;
    for (qsizetype at = fileHeader; at + chunkHeader <= bytes.size();) {
        const qsizetype length = qFromLittleEndian<quint32>(bytes.constData() + at + 4);
        if (QByteArrayView(bytes).sliced(at).startsWith("EXIF")) {
            return bytes.mid(at + chunkHeader, length);
        }
        at += chunkHeader + length + length % 2;
    }
    return {};
}

/// From 1 to 8 as in the Exif standard, if the block is sound.
int orientationIn(QByteArray exif)
{
    // Some programs copy the label that the block has in a JPEG.
    if (const QByteArray label("Exif\0\0", 6); exif.startsWith(label)) {
        exif.remove(0, label.size());
    }
    return tiffTagIn(exif, TiffTag::Orientation).value_or(1);
}

} // namespace

QImageIOHandler::Transformations exifOrientationOf(const QByteArray& bytes, PictureKind kind)
{
    static constexpr std::array turns{QImageIOHandler::TransformationNone,
                                      QImageIOHandler::TransformationMirror,
                                      QImageIOHandler::TransformationRotate180,
                                      QImageIOHandler::TransformationFlip,
                                      QImageIOHandler::TransformationFlipAndRotate90,
                                      QImageIOHandler::TransformationRotate90,
                                      QImageIOHandler::TransformationMirrorAndRotate90,
                                      QImageIOHandler::TransformationRotate270};
    const int orientation =
        orientationIn(kind == PictureKind::Png ? exifOfPng(bytes) : exifOfWebP(bytes));
    return orientation >= 1 && orientation <= std::ssize(turns) ? turns.at(orientation - 1)
                                                                : turns.front();
}

} // namespace topple::app
