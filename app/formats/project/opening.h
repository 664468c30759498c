#pragma once

#include "app/formats/picture/picture_file.h"
#include "app/formats/project/pack.h"

#include <QStringList>

#include <cstdint>

namespace topple::app {

enum class FileKind : std::uint8_t { Project, Level, Picture, Program };

struct OpenedFile {
    FileKind kind = FileKind::Project;
    Project project; ///< Of a pack, its first level that is not damaged.
    Pack pack;       ///< Any other file is a pack of one.
    QStringList warnings;
    QByteArray fingerprint; ///< Of the bytes that were read.

    /// The levels that the file brings into another pack. One without a name gets that of `path`.
    [[nodiscard]] std::vector<PackLevel> namedLevels(const QString& path) const;
};

/// What a file holds, by its content and else by its name.
[[nodiscard]] FileKind kindOf(const FileContent& content);
/// Nothing unless it is a regular file that can be read.
[[nodiscard]] std::optional<FileKind> kindOfFile(const QString& path);
/// Whether it is a .topple file, by its start. What cannot be read twice, such as a pipe, is none.
[[nodiscard]] bool isProjectFile(const QString& path);

/// Reads a project, a drop_block program, a level or a picture into a pack. `rules` is for the
/// latter two. Raises a FileError.
[[nodiscard]] OpenedFile openFile(const QString& path,
                                  const std::shared_ptr<const StoredRules>& rules,
                                  const PictureOptions& options = {});
/// The same, but a picture is refused.
[[nodiscard]] OpenedFile openLevelOrProject(const QString& path,
                                            const std::shared_ptr<const StoredRules>& rules);
/// A drop_block program, under the rule set that recognises its level. Raises a FileError.
[[nodiscard]] OpenedFile openProgram(const FileContent& content);

[[nodiscard]] QByteArray fingerprintOf(const QByteArray& bytes);
/// Empty if the file cannot be read.
[[nodiscard]] QByteArray fingerprintOfFile(const QString& path);

} // namespace topple::app
