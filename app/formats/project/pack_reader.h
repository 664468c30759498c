#pragma once

#include "app/formats/project/pack.h"

#include <QStringList>

namespace topple::app {

struct LoadedPack {
    Pack pack;
    QStringList warnings; ///< Of the file as a whole. A damaged level carries its own.
};

/// Reads any .topple file as a pack. A fault in one level makes that level a damaged one.
class PackReader {
    Q_DECLARE_TR_FUNCTIONS(PackReader)

public:
    static constexpr qint64 mostBytes = 400 * megabyte;

    /// The first level that is not damaged has been read whole, and the others in outline.
    /// Raises a FileError if there is no such level.
    [[nodiscard]] static LoadedPack parse(const FileContent& content);
    /// `outline` is what has been read of the level before, or null. Raises a FileError.
    [[nodiscard]] static Project readWhole(const StoredLevel& level, const Project* outline);

    [[nodiscard]] static QString tooManyLevelsMessage();
};

} // namespace topple::app
