#pragma once

#include <QByteArray>

#include <cstdint>

namespace topple::app {

/// Heif stands for both HEIC and AVIF. Other may be a rarer format that Qt knows, or no picture.
enum class PictureKind : std::uint8_t { Png, Jpeg, WebP, Tiff, Gif, Bmp, Heif, Pdf, Svg, Other };

/// By the content alone. Anything packed with gzip counts as an SVG until it is unpacked.
[[nodiscard]] PictureKind pictureKindOf(const QByteArray& bytes);

[[nodiscard]] constexpr bool mayHavePages(PictureKind kind)
{
    return kind == PictureKind::Pdf || kind == PictureKind::Tiff;
}

/// Whether it is an animated PNG, HEIC or AVIF, of which the decoders give one still picture.
[[nodiscard]] bool hasUnreadFrames(const QByteArray& bytes, PictureKind kind);

[[nodiscard]] bool isGzipped(const QByteArray& bytes);

} // namespace topple::app
