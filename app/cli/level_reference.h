#pragma once

#include "app/formats/project/pack.h"

namespace topple::app::cli {

/// An argument that names a file, and perhaps one level in it: `hills.topple#3` by its number, or
/// `hills.topple#Tower` by its name.
struct LevelReference {
    QString path;
    QString choice; ///< Empty if no level is named.

    /// A file that has a # in its own name is taken whole.
    [[nodiscard]] static LevelReference of(const QString& argument);
    /// The argument for a level of a pack.
    [[nodiscard]] static QString textFor(const QString& path, int index);

    /// The place of the level that is meant. Raises a FileError if that is none, or not clear.
    [[nodiscard]] int indexIn(const Pack& pack) const;
};

} // namespace topple::app::cli
