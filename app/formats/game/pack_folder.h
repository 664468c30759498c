#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <vector>

namespace topple::app {

/// What a pack has to put into a folder.
struct PackFiles {
    struct Level {
        QString name;
        QByteArray bytes; ///< Empty for a level that is left out.
        /// It is left out, but its file from the last export may be all that remains of it.
        bool isDamaged = false;
    };

    QString title;
    QString packPath; ///< Empty for a pack that is in no file.
    std::vector<Level> levels;
};

struct PackExport {
    QString manifest;
    QStringList paths; ///< One for each level; empty for those that were left out.
    QStringList removed;
    QStringList warnings;

    [[nodiscard]] int count() const
    {
        return static_cast<int>(paths.size() - paths.count(QString()));
    }
};

/// Writes packs into a folder that also holds other people's levels. The files are named like
/// `hills_07_the-tower.xml`, so a list by name has them together and in order.
///
/// A hidden manifest beside them lists each with its checksum. The next export replaces or removes
/// only files that are listed there and have not changed.
class PackFolder {
    Q_DECLARE_TR_FUNCTIONS(PackFolder)

public:
    /// The manifest of what was last exported from that file; empty if there is none.
    [[nodiscard]] static QString manifestOf(const QString& folder, const QString& packPath);
    [[nodiscard]] static bool isManifest(const QString& path);

    /// `manifest` is that of the export to replace, or empty. Raises a FileError; the manifest then
    /// covers whatever has been written.
    static PackExport write(const QString& folder, const PackFiles& pack, const QString& manifest);

    /// Small ASCII letters, digits and hyphens, which every system and the game can take. It may
    /// be empty.
    [[nodiscard]] static QString fileNameOf(const QString& name);
};

} // namespace topple::app
