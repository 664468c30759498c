#pragma once

#include <QString>

namespace topple::app {

/// The path of the first `level-NN.xml`, from 04 up, whose number no file in the folder has.
/// The game counts its three built-in levels first, and `level-4.xml` takes the number 04 too.
[[nodiscard]] QString nextFreeLevelPath(const QString& folder);

} // namespace topple::app
