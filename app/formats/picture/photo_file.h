#pragma once

#include "app/formats/picture/picture_file.h"
#include "sketch/picture/photo.h"

#include <QImage>

namespace topple::app {

/// A picture of a drawing, turned the way its camera says, at a size fit for tracing.
struct Photo {
    sketch::Photo pixels;
    double filePixelsPerPixel = 1;
    PictureNotes notes;
};

/// Reads pictures for tracing. Every failure is a FileError.
class PhotoFile {
public:
    static constexpr qint64 mostBytes = PictureFile::mostBytes;
    static constexpr int workingSide = PictureOptions::workingSide;

    [[nodiscard]] static Photo load(const QString& path, const PictureOptions& options = {});
    [[nodiscard]] static Photo parse(const FileContent& content,
                                     const PictureOptions& options = {});
    [[nodiscard]] static Photo fromImage(QImage image);

    /// Shares the pixels of `gray`, which must outlive it.
    [[nodiscard]] static QImage viewOf(const sketch::GrayImage& gray);
};

} // namespace topple::app
