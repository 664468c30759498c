#include "app/formats/picture/decoding/raster_decoder.h"

#include "app/formats/picture/decoding/exif_orientation.h"
#include "app/formats/picture/decoding/image_finishing.h"
#include "app/formats/picture/decoding/tiff_tags.h"

#include <QBuffer>
#include <QImageReader>

#include <algorithm>
#include <tuple>

namespace topple::app {
namespace {

/// Qt finds a format by loading every plugin, which takes longer than most pictures do.
QByteArray qtFormatOf(QBuffer& buffer, PictureKind kind)
{
    switch (kind) {
    case PictureKind::Png:
        return "png";
    case PictureKind::Jpeg:
        return "jpeg";
    case PictureKind::WebP:
        return "webp";
    case PictureKind::Tiff:
        return "tiff";
    case PictureKind::Gif:
        return "gif";
    case PictureKind::Bmp:
        return "bmp";
    case PictureKind::Heif:
    case PictureKind::Pdf:
    case PictureKind::Svg:
    case PictureKind::Other:
        break;
    }
    QByteArray format = QImageReader::imageFormat(&buffer);
    // Qt's reader of SVG would follow links anywhere.
    if (format.isEmpty() || format.startsWith("svg") || format == "pdf") {
        throw PictureFault(PictureFault::Cause::NotAPicture);
    }
    return format;
}

/// An icon holds one picture in several sizes.
void goToLargest(QImageReader& reader)
{
    int largest = 0;
    int widest = 0;
    for (int index = 0; index < reader.imageCount() && reader.jumpToImage(index); ++index) {
        if (const int width = reader.size().width(); width > widest) {
            widest = width;
            largest = index;
        }
    }
    reader.jumpToImage(largest);
}

/// An animation that starts empty draws its subject bit by bit, so its last frame stands for it.
QImage frameToShow(QImageReader& reader, QImage first)
{
    if (!reader.supportsAnimation() || !isPlain(first)) {
        return first;
    }
    constexpr qint64 mostFrames = 2000;
    const qint64 frames = std::min(mostFrames, 4 * PictureLimits::megapixels * 1'000'000 /
                                                   (qint64{first.width()} * first.height()));
    QImage shown = std::move(first);
    for (qint64 frame = 1; frame < frames && reader.canRead(); ++frame) {
        if (QImage next = reader.read(); !next.isNull() && !isPlain(next)) {
            shown = std::move(next);
        }
    }
    return shown;
}

/// Qt takes deep colours in separate planes for one plane, and shows noise.
bool isMisreadByQt(const QByteArray& tiff, QImage::Format format)
{
    constexpr int separatePlanes = 2;
    return tiffTagIn(tiff, TiffTag::PlanarConfiguration) == separatePlanes &&
           QImage::toPixelFormat(format).bitsPerPixel() > 32;
}

/// Qt says no more than that it failed. It reads a TIFF of printing inks only with 8 bits each.
PictureFault::Cause failureOf(const QByteArray& bytes)
{
    constexpr int inks = 5;
    return tiffTagIn(bytes, TiffTag::Photometric) == inks ? PictureFault::Cause::UnknownCoding
                                                          : PictureFault::Cause::Damaged;
}

QImage pixelsFrom(QImageReader& reader, QSize size, PictureFault::Cause failure)
{
    // Qt's own limit is lower than ours. The deepest pixel that it decodes takes 16 bytes.
    QImageReader::setAllocationLimit(16 * PictureLimits::megapixels);
    const QImage::Format format = reader.imageFormat();
    QImage image = reader.read();
    if (image.isNull()) {
        // Decoders report a lack of memory as damage.
        std::ignore = requireMade(QImage(size, QImage::toPixelFormat(format).bitsPerPixel() > 32
                                                   ? format
                                                   : QImage::Format_RGB32));
        throw PictureFault(failure);
    }
    return withoutUnusedAlpha(frameToShow(reader, std::move(image)));
}

} // namespace

DecodedPicture decodeRaster(const DecodeRequest& request, PictureKind kind)
{
    QBuffer buffer;
    buffer.setData(request.bytes);
    buffer.open(QIODevice::ReadOnly);
    const QByteArray format = qtFormatOf(buffer, kind);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    // It is turned once it is small.
    reader.setAutoTransform(false);

    const int pageCount = kind == PictureKind::Tiff ? std::max(1, reader.imageCount()) : 1;
    if (request.side == 0) {
        return {.pageCount = pageCount};
    }
    requirePage(request.page, pageCount);
    if (request.page > 0) {
        reader.jumpToImage(request.page);
    } else if (format == "ico") {
        goToLargest(reader);
    }
    const QSize size = reader.size();
    if (size.isEmpty()) {
        throw PictureFault(PictureFault::Cause::Damaged);
    }
    requireFewEnoughPixels(size.width(), size.height());
    if (kind == PictureKind::Tiff && isMisreadByQt(request.bytes, reader.imageFormat())) {
        throw PictureFault(PictureFault::Cause::UnknownCoding);
    }
    // A JPEG can be shrunk while it is decoded, which saves most of the time and memory.
    if (kind == PictureKind::Jpeg && std::max(size.width(), size.height()) > request.side) {
        reader.setScaledSize(fittedTo(size, request.side));
    }
    const QImageIOHandler::Transformations turn =
        kind == PictureKind::Png || kind == PictureKind::WebP
            ? exifOrientationOf(request.bytes, kind)
            : reader.transformation();
    return {.image = turnedBy(
                inSrgb(shrunkTo(pixelsFrom(reader, size, failureOf(request.bytes)), request.side)),
                turn),
            .fileSize =
                turn.testFlag(QImageIOHandler::TransformationRotate90) ? size.transposed() : size,
            .pageCount = pageCount};
}

} // namespace topple::app
