#pragma once

#include <QStringList>

namespace topple::app {

/// The path of the first `level-NN.xml`, from 04 up, whose number no file in the folder has.
/// The game counts its three built-in levels first, and `level-4.xml` takes the number 04 too.
/// So does `level-04.solution.json`, which would pass for the solution of a new level.
[[nodiscard]] QString nextFreeLevelPath(const QString& folder);

/// The path of a series' level: `level-04.xml` for index 0.
[[nodiscard]] QString levelPathAt(const QString& folder, int index);

/// A key for sorting names, by which level-100 comes after level-99.
[[nodiscard]] QString withNumbersPadded(const QString& name);

/// The paths, with each folder replaced by the levels and projects in it, in the order of their
/// numbers. Where it has neither, its .txt files that hold drop_block programs count: beside
/// levels, such a file may be a note. A folder without any raises a FileError.
[[nodiscard]] QStringList levelFilesIn(const QStringList& paths);

} // namespace topple::app
