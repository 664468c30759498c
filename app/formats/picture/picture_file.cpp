#include "app/formats/picture/picture_file.h"

#include "app/formats/picture/decoder_process.h"
#include "app/formats/picture/decoding/image_completeness.h"
#include "app/formats/picture/decoding/image_finishing.h"
#include "app/formats/picture/decoding/raster_decoder.h"
#include "app/formats/picture/picture_wording.h"

#include <QFileInfo>
#include <QImageReader>

#include <algorithm>

namespace topple::app {
namespace {

/// A pipe and a resource have no folder that links could lead into.
QString pathOnDisk(const QString& path)
{
    const QFileInfo file(path);
    return file.isFile() && file.isNativePath() ? file.canonicalFilePath() : QString();
}

DecodedPicture decodeContent(const FileContent& content, const PictureOptions& options)
try {
    const PictureKind kind = pictureKindOf(content.bytes);
    if (isCutShort(content.bytes, kind)) {
        throw PictureFault(PictureFault::Cause::Damaged);
    }
    DecodeRequest request{
        .bytes = content.bytes, .page = options.page.value_or(1) - 1, .side = options.side};
    if (kind == PictureKind::Svg && options.isFromFile) {
        request.path = pathOnDisk(content.path);
    }
    return kind == PictureKind::Svg || kind == PictureKind::Pdf || kind == PictureKind::Heif
               ? decodeInOwnProcess(request, options.stop)
               : decodeRaster(request, kind);
} catch (const PictureFault& fault) {
    throw FileError(content.path, PictureWording::of(fault));
}

} // namespace

LoadedPicture PictureFile::parse(const FileContent& content, const PictureOptions& options)
{
    DecodedPicture result = decodeContent(content, options);
    refuseIfEmptied(content, result, options.page.value_or(1));
    LoadedPicture picture{.image = std::move(result.image),
                          .notes = {.omissions = PictureWording::of(result.omissions)}};
    picture.filePixelsPerPixel = std::max(result.fileSize.width(), result.fileSize.height()) /
                                 std::max(picture.image.width(), picture.image.height());
    if (result.pageCount > 1 && !options.page) {
        picture.notes.pages << tr("Only the first of %1 pages was read.").arg(result.pageCount);
    }
    return picture;
}

void PictureFile::refuseIfEmptied(const FileContent& content, const DecodedPicture& decoded,
                                  int page)
{
    const PictureKind kind = pictureKindOf(content.bytes);
    QString cause;
    if (!decoded.omissions.empty()) {
        cause = tr("Nothing of the picture is left to see. %1")
                    .arg(PictureWording::of(decoded.omissions).join(' '));
    } else if (decoded.pageCount > 1) {
        cause = tr("Nothing shows on page %1 of %2. Choose another page.")
                    .arg(page)
                    .arg(decoded.pageCount);
    } else if (kind == PictureKind::Pdf) {
        // Qt PDF does not say whether it passed over something that it could not decode.
        cause = tr("Nothing shows on the PDF’s page. It is empty, or what is on it is damaged or "
                   "too large.");
    } else if (hasUnreadFrames(content.bytes, kind)) {
        cause = tr("The animation starts with an empty frame. Save the frame with the drawing as a "
                   "picture.");
    }
    if (!cause.isEmpty() && isPlain(decoded.image)) {
        throw FileError(content.path, cause);
    }
}

int PictureFile::pageCountOf(const FileContent& content, const std::stop_token& stop)
{
    return mayHavePages(pictureKindOf(content.bytes))
               ? decodeContent(content, {.side = 0, .stop = stop}).pageCount
               : 1;
}

QImage PictureFile::thumbnailOf(const FileContent& content, const PictureOptions& options)
{
    try {
        return decodeContent(content, options).image;
    } catch (const FileError&) {
        return {};
    }
}

QString PictureFile::namePatterns()
{
    QStringList endings{"avif", "heic", "heif", "hif", "jfif", "pdf", "svg", "svgz"};
    for (const QByteArray& format : QImageReader::supportedImageFormats()) {
        endings << QString::fromLatin1(format);
    }
    endings.removeDuplicates();
    const QString patterns = "*." + endings.join(" *.");
    return patterns + ' ' + patterns.toUpper();
}

} // namespace topple::app
