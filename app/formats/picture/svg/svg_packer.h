#pragma once

#include "app/formats/picture/svg/linked_files.h"
#include "app/formats/picture/svg/style_packer.h"

#include <QHash>
#include <QMap>
#include <QSet>

#include <functional>
#include <optional>
#include <utility>

namespace topple::app {

/// An SVG that names no other file, in the part of the language that librsvg knows.
struct PackedSvg {
    QByteArray xml;
    QString background; ///< A CSS colour, or empty.
    bool hasShapes = false;
};

/// Takes all that an SVG may link into it, so that the renderer needs no access to files.
class SvgPacker {
public:
    /// Decodes a picture within the SVG, which may be another SVG. It raises a PictureFault.
    using Decode = std::function<DecodedPicture(const LinkedFile& file)>;

    struct Picture {
        QString link; ///< Empty if it is left out.
        QSizeF size;
    };

    SvgPacker(LinkedFiles& files, Decode decode);
    Q_DISABLE_COPY_MOVE(SvgPacker)
    ~SvgPacker() = default;

    /// Raises a PictureFault.
    [[nodiscard]] PackedSvg pack(const LinkedFile& svg);

    // Each of these is for a link in the file at `from`. It gives one that needs no file, or else
    // an empty one, and notes why.
    [[nodiscard]] Picture picture(const QString& link, const QString& from);
    /// To an element, of the same drawing or of another.
    [[nodiscard]] QString reference(const QString& link, const QString& from);
    /// To the XML or the plain text that an XInclude names.
    [[nodiscard]] QString inclusion(const QString& link, const QString& from, bool isText);

    /// What the ids of the file that is being packed start with, to keep them apart from others'.
    [[nodiscard]] const QString& scope() const { return m_scope; }
    /// Notes that an element has this id, and gives it with its scope.
    [[nodiscard]] QString define(const QString& id);
    /// Notes that a shape is missing unless some element has the id of this packed link.
    void expect(const QString& packed, const QString& link);

    [[nodiscard]] LinkedFiles& files() { return m_files; }
    [[nodiscard]] StylePacker& styles() { return m_styles; }

private:
    /// Adds another drawing to the hidden part of this one, and gives its scope. librsvg could read
    /// it as embedded data, but would then look for its gradients in the wrong file.
    [[nodiscard]] std::optional<QString> merge(const QString& link, const QString& from);
    [[nodiscard]] std::optional<QByteArray> rewritten(const LinkedFile& file, const QString& link);

    LinkedFiles& m_files;
    Decode m_decode;
    StylePacker m_styles;
    int m_depth = 0;
    QString m_scope;
    QByteArray m_merged;
    QSet<QString> m_ids;
    QMap<QString, QString> m_expected; ///< Links as they were written, by the id that they need.
    QHash<std::pair<QString, QString>, Picture> m_pictures; ///< By link and the file it is in.
    QHash<QString, QString> m_scopes; ///< By path, or by link for embedded data.
};

} // namespace topple::app
