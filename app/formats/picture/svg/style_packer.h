#pragma once

#include "app/formats/picture/svg/linked_files.h"

#include <functional>

namespace topple::app {

/// Turns CSS into CSS that names no file.
class StylePacker {
public:
    /// Gives a link that needs no file for one in the file at `from`, or else an empty string.
    using PackLink = std::function<QString(const QString& link, const QString& from)>;

    StylePacker(LinkedFiles& files, PackLink packLink);

    /// A whole sheet, with its imports taken in and only the rules for a light screen left.
    [[nodiscard]] QString sheet(const QString& css, const QString& from);
    /// The same for a sheet in a file. Empty if that is left out.
    [[nodiscard]] QString linkedSheet(const QString& link, const QString& from);
    /// Declarations, or the value of one.
    [[nodiscard]] QString values(const QString& css, const QString& from);

private:
    [[nodiscard]] QString atRule(const QString& head, const QString& body, const QString& from);

    LinkedFiles& m_files;
    PackLink m_packLink;
    int m_depth = 0;
    QStringList m_importing; ///< The paths of the sheets that are being taken in.
};

/// A packed sheet that holds only within the element of this id, whose own ids all start with it.
[[nodiscard]] QString scopedTo(const QString& scope, const QString& sheet);

/// Whether a media query holds on a light screen of unknown size.
[[nodiscard]] bool holdsOnScreen(const QString& query);

} // namespace topple::app
