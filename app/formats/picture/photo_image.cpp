#include "app/formats/picture/photo_image.h"

#include "app/formats/picture/photo_file.h"

#include <QPainter>

#include <algorithm>

namespace topple::app {
namespace {

/// White, unless the drawing is so pale that its grey was laid on black.
QColor backdropOf(const sketch::Photo& photo)
{
    constexpr int middle = 128;
    for (std::size_t pixel = 0; pixel < photo.gray.pixels.size(); ++pixel) {
        if (photo.colour.rgba[4 * pixel + 3] == 0) {
            return photo.gray.pixels[pixel] < middle ? Qt::black : Qt::white;
        }
    }
    return Qt::white;
}

} // namespace

QImage viewOf(const sketch::Photo& photo)
{
    const sketch::ColourImage& colour = photo.colour;
    return colour.rgba.empty()
               ? PhotoFile::viewOf(photo.gray)
               : QImage(colour.rgba.data(), colour.width, colour.height, QImage::Format_RGBA8888);
}

QImage shownImageOf(const sketch::Photo& photo, int factor)
{
    if (photo.colour.rgba.empty()) {
        const sketch::GrayImage small = sketch::shrunk(photo.gray, factor);
        return PhotoFile::viewOf(small).convertToFormat(QImage::Format_RGB32);
    }
    const QImage whole = viewOf(photo);
    QImage shown((whole.size() / factor).expandedTo({1, 1}), QImage::Format_RGB32);
    shown.fill(backdropOf(photo));
    QPainter(&shown).drawImage(
        0, 0, whole.scaled(shown.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    return shown;
}

QColor paperColourOf(const QImage& shown)
{
    std::vector<QRgb> top(shown.width());
    for (int x = 0; x < shown.width(); ++x) {
        top[x] = shown.pixel(x, 0);
    }
    const auto middle = top.begin() + shown.width() / 2;
    std::ranges::nth_element(top, middle, {}, [](QRgb rgb) { return qGray(rgb); });
    return QColor::fromRgb(*middle);
}

} // namespace topple::app
