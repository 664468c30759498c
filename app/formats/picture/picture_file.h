#pragma once

#include "app/formats/io/files.h"
#include "app/formats/picture/decoding/decoded_picture.h"

#include <optional>
#include <stop_token>

namespace topple::app {

struct PictureOptions {
    /// Larger pictures are scaled down to this many pixels along their longer side.
    static constexpr int workingSide = 2400;

    std::optional<int> page; ///< From 1. With none, the first is read and others are warned of.
    int side = workingSide;
    /// False for what was pasted or dropped: its path is only a name, and it has no folder.
    bool isFromFile = true;
    std::stop_token stop;
};

/// What a file holds that is not in its picture.
struct PictureNotes {
    QStringList omissions; ///< A sentence for each thing in it that is not drawn.
    QStringList pages;     ///< A sentence if it has further pages, and none was chosen.

    [[nodiscard]] QStringList all() const { return pages + omissions; }
};

/// A picture as a viewer shows it: upright and in sRGB, with its transparency.
struct LoadedPicture {
    QImage image;
    double filePixelsPerPixel = 1;
    PictureNotes notes;
};

/// Reads pictures of every kind, by their content. Every failure is a FileError.
class PictureFile {
    Q_DECLARE_TR_FUNCTIONS(PictureFile)

public:
    static constexpr qint64 mostBytes = PictureLimits::fileMegabytes * megabyte;

    [[nodiscard]] static LoadedPicture parse(const FileContent& content,
                                             const PictureOptions& options = {});
    /// More than 1 only for a PDF or a TIFF.
    [[nodiscard]] static int pageCountOf(const FileContent& content,
                                         const std::stop_token& stop = {});
    /// Null if the page cannot be drawn. A blank page is no failure here.
    [[nodiscard]] static QImage thumbnailOf(const FileContent& content,
                                            const PictureOptions& options);

    /// Such as "*.png *.jpg *.PNG *.JPG", for file dialogs.
    [[nodiscard]] static QString namePatterns();

private:
    /// Tracing would call each of these a blank page, which hides the cause.
    static void refuseIfEmptied(const FileContent& content, const DecodedPicture& decoded,
                                int page);
};

} // namespace topple::app
