#include "app/formats/picture/decoding/image_finishing.h"

#include <QColorSpace>
#include <QColorTransform>
#include <QTransform>

#include <algorithm>
#include <array>
#include <new>
#include <span>

namespace topple::app {
namespace {

/// Most files have sRGB under another name, or a gamma of 2.2, and converting would only take time.
bool isNearlySrgb(const QColorSpace& space)
{
    constexpr int mostShift = 4; // Of 255 levels.
    const QColorTransform transform = space.transformationToColorSpace(QColorSpace::SRgb);
    return std::ranges::all_of(
        std::array{qRgb(128, 128, 128), qRgb(200, 70, 70), qRgb(70, 200, 70), qRgb(70, 70, 200)},
        [&](QRgb probe) {
            const QRgb mapped = transform.map(probe);
            return std::max({qAbs(qRed(mapped) - qRed(probe)), qAbs(qGreen(mapped) - qGreen(probe)),
                             qAbs(qBlue(mapped) - qBlue(probe))}) <= mostShift;
        });
}

} // namespace

QSize fittedTo(QSizeF size, int side)
{
    const double longer = std::max(size.width(), size.height());
    return QSize(static_cast<int>(size.width() * side / longer + 1e-6),
                 static_cast<int>(size.height() * side / longer + 1e-6))
        .expandedTo({1, 1});
}

QImage requireMade(QImage image)
{
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    return image;
}

QImage shrunkTo(QImage image, int side)
{
    if (std::max(image.width(), image.height()) <= side) {
        return image;
    }
    // Scaling would make this conversion too, but in a copy.
    if (image.hasAlphaChannel()) {
        image.convertTo(image.depth() == 64 ? QImage::Format_RGBA64_Premultiplied
                                            : QImage::Format_ARGB32_Premultiplied);
    }
    return requireMade(image.scaled(fittedTo(requireMade(image).size(), side),
                                    Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

QImage withoutUnusedAlpha(QImage image)
{
    if (image.format() != QImage::Format_ARGB32) {
        return image;
    }
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width());
        if (std::ranges::any_of(row, [](QRgb pixel) { return qAlpha(pixel) != 0; })) {
            return image;
        }
    }
    QImage opaque = requireMade(image.convertToFormat(QImage::Format_RGB32));
    return isPlain(opaque) ? image : opaque;
}

QImage inSrgb(QImage image)
{
    if (const QColorSpace space = image.colorSpace();
        space.isValid() && space != QColorSpace::SRgb && !isNearlySrgb(space)) {
        // With 8 bits, the dark tones of a linear profile would fall together.
        const bool isDeep = image.depth() > 32 || image.format() == QImage::Format_Grayscale16;
        image.convertTo(isDeep ? QImage::Format_RGBA64 : QImage::Format_ARGB32);
        image.setColorSpace(space);
        image.convertToColorSpace(QColorSpace::SRgb);
    }
    image.setColorSpace({});
    return requireMade(std::move(image));
}

QImage turnedBy(QImage image, QImageIOHandler::Transformations turn)
{
    image.mirror(turn.testFlag(QImageIOHandler::TransformationMirror),
                 turn.testFlag(QImageIOHandler::TransformationFlip));
    return turn.testFlag(QImageIOHandler::TransformationRotate90)
               ? requireMade(image.transformed(QTransform().rotate(90)))
               : image;
}

bool isPlain(const QImage& image)
{
    const QImage pixels = requireMade(image.convertToFormat(QImage::Format_ARGB32_Premultiplied));
    // Each pixel is compared with the next, and rows of this depth have no padding.
    const QByteArrayView bytes(pixels.constBits(), pixels.sizeInBytes());
    return bytes.sliced(sizeof(QRgb)) == bytes.chopped(sizeof(QRgb));
}

} // namespace topple::app
