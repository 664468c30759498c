#pragma once

#include <QImage>
#include <QImageIOHandler>

// What all decoders do with their pixels. Each raises std::bad_alloc if memory runs out.
namespace topple::app {

/// The same shape with `side` pixels along its longer side, and at least one along the other.
[[nodiscard]] QSize fittedTo(QSizeF size, int side);

/// Qt gives a null image when it has no memory for one.
[[nodiscard]] QImage requireMade(QImage image);

/// Scaled down if it has more than `side` pixels along its longer side.
[[nodiscard]] QImage shrunkTo(QImage image, int side);

/// Opaque if it has a drawing but no pixel of it would show. Programs that have no use for alpha
/// leave it at 0, above all in a BMP.
[[nodiscard]] QImage withoutUnusedAlpha(QImage image);

/// With the colours that its profile means, as sRGB.
[[nodiscard]] QImage inSrgb(QImage image);

[[nodiscard]] QImage turnedBy(QImage image, QImageIOHandler::Transformations turn);

/// Whether all of its pixels are alike.
[[nodiscard]] bool isPlain(const QImage& image);

} // namespace topple::app
