#include "app/formats/picture/photo_file.h"

#include "app/formats/picture/image_completeness.h"

#include <QBuffer>
#include <QImageReader>

namespace topple::app {
namespace {

constexpr int vectorSide = 1600;

int longerSideOf(QSize size)
{
    return std::max(size.width(), size.height());
}

QSize fittedTo(QSize size, int side)
{
    return size.scaled(side, side, Qt::KeepAspectRatio).expandedTo({1, 1});
}

/// Qt gives a null image when it has no memory for one.
void requireMade(const QImage& image)
{
    if (image.isNull()) {
        throw std::bad_alloc();
    }
}

/// A vector picture is drawn at a size that suits tracing, and a large JPEG is shrunk while it is
/// decoded, which saves most of the time and memory.
void chooseDecodedSize(QImageReader& reader, bool isVector)
{
    const QSize size = reader.size();
    if (isVector) {
        reader.setScaledSize(fittedTo(size, vectorSide));
    } else if (reader.format() == "jpeg" && longerSideOf(size) > PhotoFile::workingSide) {
        reader.setScaledSize(fittedTo(size, PhotoFile::workingSide));
    }
}

} // namespace

Photo PhotoFile::load(const QString& path)
{
    return parse({path, Files::read(path, mostBytes)});
}

Photo PhotoFile::parse(const FileContent& content)
{
    const QString damaged = tr("The picture is cut short or damaged. Save or copy it again.");
    if (isCutShort(content.bytes)) {
        throw FileError(content.path, damaged);
    }
    QBuffer buffer;
    buffer.setData(content.bytes);
    buffer.open(QIODevice::ReadOnly);
    // Qt looks for an SVG's root in the first few bytes only, and licence comments can be long.
    const bool looksLikeSvg = content.bytes.left(1 << 16).contains("<svg");
    QImageReader reader(&buffer,
                        QImageReader::imageFormat(&buffer).isEmpty() && looksLikeSvg ? "svg" : "");
    reader.setAutoTransform(true);
    if (reader.format().isEmpty()) {
        throw FileError(content.path,
                        tr("This is not a picture that Topple can read. Use PNG, JPEG, "
                           "WebP, TIFF, BMP or SVG."));
    }
    const QSize size = reader.size();
    const bool isVector = reader.format().startsWith("svg");
    if (!isVector && qint64{size.width()} * size.height() > mostMegapixels * 1'000'000) {
        throw FileError(content.path,
                        tr("The picture has %1 × %2 pixels, which is more than the limit "
                           "of %3 megapixels. Scale it down.")
                            .arg(size.width())
                            .arg(size.height())
                            .arg(mostMegapixels));
    }
    // Qt's own limit is lower than ours. The deepest pixel that it decodes takes 16 bytes.
    QImageReader::setAllocationLimit(16 * mostMegapixels);
    chooseDecodedSize(reader, isVector);
    const QImage image = size.isEmpty() ? QImage() : reader.read();
    if (image.isNull()) {
        // Decoders report a lack of memory as damage.
        if (!size.isEmpty() && !isVector) {
            requireMade(QImage(size, QImage::Format_RGB32));
        }
        throw FileError(content.path, damaged);
    }
    Photo photo = fromImage(image);
    photo.filePixelsPerPixel =
        static_cast<double>(longerSideOf(size)) / std::max(photo.gray.width, photo.gray.height);
    return photo;
}

Photo PhotoFile::fromImage(const QImage& image)
{
    const bool isLarge = longerSideOf(image.size()) > workingSide;
    const QImage rgba = (isLarge ? image.scaled(fittedTo(image.size(), workingSide),
                                                Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                 : image)
                            .convertToFormat(QImage::Format_RGBA8888);
    requireMade(rgba);
    return {sketch::toGray({rgba.constBits(), static_cast<std::size_t>(rgba.sizeInBytes())},
                           rgba.width(), rgba.height()),
            static_cast<double>(image.width()) / rgba.width()};
}

QImage PhotoFile::viewOf(const sketch::GrayImage& gray)
{
    return {gray.pixels.data(), gray.width, gray.height, gray.width, QImage::Format_Grayscale8};
}

QString PhotoFile::namePatterns()
{
    QStringList patterns;
    for (const QByteArray& format : QImageReader::supportedImageFormats()) {
        patterns << "*." + QString::fromLatin1(format);
    }
    return patterns.join(' ');
}

} // namespace topple::app
