#pragma once

#include "app/formats/picture/photo_file.h"

#include <optional>

class QMimeData;

namespace topple::app {

/// A picture from the clipboard, or one that was dropped without a file.
class CopiedPicture {
    Q_DECLARE_TR_FUNCTIONS(CopiedPicture)

public:
    /// Whether there is one, without fetching it, as while it is dragged.
    [[nodiscard]] static bool isOffered(const QMimeData& data);
    [[nodiscard]] static std::optional<CopiedPicture> in(const QMimeData* data);

    /// Without bytes if the system gave pixels.
    [[nodiscard]] const FileContent& content() const { return m_content; }
    /// Raises a FileError.
    [[nodiscard]] Photo read(PictureOptions options) const;

private:
    FileContent m_content;
    QImage m_pixels;
};

} // namespace topple::app
