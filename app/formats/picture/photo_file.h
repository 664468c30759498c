#pragma once

#include "app/formats/io/files.h"
#include "sketch/picture/photo.h"

#include <QImage>

namespace topple::app {

/// A picture of a drawing, turned the way its camera says, at a size fit for tracing.
struct Photo {
    sketch::Photo pixels;
    double filePixelsPerPixel = 1;
};

/// Reads pictures in any format that Qt decodes. Every failure is a FileError.
class PhotoFile {
    Q_DECLARE_TR_FUNCTIONS(PhotoFile)

public:
    static constexpr qint64 mostBytes = 400 * megabyte;
    static constexpr qint64 mostMegapixels = 120;
    /// Larger pictures are scaled down to this many pixels along their longer side.
    static constexpr int workingSide = 2400;

    [[nodiscard]] static Photo load(const QString& path);
    [[nodiscard]] static Photo parse(const FileContent& content);
    [[nodiscard]] static Photo fromImage(QImage image);
    /// Whether loading it may set text, as an SVG does. That takes a QGuiApplication.
    [[nodiscard]] static bool mayNeedFonts(const QString& path);

    /// Shares the pixels of `gray`, which must outlive it.
    [[nodiscard]] static QImage viewOf(const sketch::GrayImage& gray);
    /// Such as "*.png *.jpg", for file dialogs.
    [[nodiscard]] static QString namePatterns();
};

} // namespace topple::app
