#pragma once

#include "app/formats/picture/decoding/decoded_picture.h"

#include <optional>

namespace topple::app {

struct LinkedFile {
    QByteArray bytes;
    /// Without symbolic links. Embedded data has the path of the file that it is in.
    QString path;
};

/// The one way from an SVG to other files. It gives those in the SVG's folder and below, and keeps
/// a list of all that is left out.
class LinkedFiles {
public:
    /// `svgPath` has no symbolic links. If it is empty, only embedded data is given.
    explicit LinkedFiles(const QString& svgPath);

    /// What a link in the file at `from` leads to. If that is nothing, the reason is noted.
    [[nodiscard]] std::optional<LinkedFile> fetch(const QString& link, const QString& from);

    void omit(Omission::Reason reason, const QString& name);
    /// For a link whose content could not be used.
    void omit(const PictureFault& fault, const QString& link);
    [[nodiscard]] const QList<Omission>& omissions() const { return m_omissions; }

private:
    [[nodiscard]] bool contains(const QString& path) const;
    [[nodiscard]] std::optional<LinkedFile> read(const QString& path, const QString& link);

    QString m_folder; ///< It ends in a slash, or is empty.
    QList<Omission> m_omissions;
};

[[nodiscard]] bool isEmbedded(const QString& link);
[[nodiscard]] QString embedded(const char* mimeType, const QByteArray& bytes);

} // namespace topple::app
