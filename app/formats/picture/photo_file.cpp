#include "app/formats/picture/photo_file.h"

#include "app/formats/picture/image_completeness.h"

#include <QBuffer>
#include <QFileInfo>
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

/// "png" or "jpeg" if the bytes start like one, and else nothing.
QByteArray commonFormatOf(const QByteArray& bytes)
{
    if (bytes.startsWith("\x89PNG\r\n\x1A\n")) {
        return "png";
    }
    return bytes.startsWith("\xFF\xD8") ? "jpeg" : "";
}

/// Empty if Qt is to find out. It does so by loading every decoder, which takes longer than most
/// pictures do.
QByteArray formatOf(QBuffer& buffer)
{
    if (QByteArray format = commonFormatOf(buffer.data()); !format.isEmpty()) {
        return format;
    }
    // Qt looks for an SVG's root in the first few bytes only, and licence comments can be long.
    const bool looksLikeSvg = buffer.data().left(1 << 16).contains("<svg");
    return QImageReader::imageFormat(&buffer).isEmpty() && looksLikeSvg ? "svg" : "";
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
    QImageReader reader(&buffer, formatOf(buffer));
    reader.setAutoDetectImageFormat(commonFormatOf(content.bytes).isEmpty());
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
    QImage image = size.isEmpty() ? QImage() : reader.read();
    if (image.isNull()) {
        // Decoders report a lack of memory as damage.
        if (!size.isEmpty() && !isVector) {
            requireMade(QImage(size, QImage::Format_RGB32));
        }
        throw FileError(content.path, damaged);
    }
    Photo photo = fromImage(std::move(image));
    photo.filePixelsPerPixel = static_cast<double>(longerSideOf(size)) /
                               std::max(photo.pixels.gray.width, photo.pixels.gray.height);
    return photo;
}

Photo PhotoFile::fromImage(QImage image)
{
    const double width = image.width();
    if (longerSideOf(image.size()) > workingSide) {
        image = image.scaled(fittedTo(image.size(), workingSide), Qt::IgnoreAspectRatio,
                             Qt::SmoothTransformation);
    }
    image.convertTo(QImage::Format_RGBA8888);
    requireMade(image);
    return {{sketch::toGray({image.constBits(), static_cast<std::size_t>(image.sizeInBytes())},
                            image.width(), image.height())},
            width / image.width()};
}

bool PhotoFile::mayNeedFonts(const QString& path)
{
    constexpr int longestSignature = 8;
    // What is read from a pipe would be missing later.
    QFile file(path);
    return !QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) ||
           commonFormatOf(file.read(longestSignature)).isEmpty();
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
