#pragma once

#include <QString>

namespace topple::app {

/// Makes well-formed XML of a level as the game and its forks write it: closes the tags that they
/// leave open, and gives the known tags one spelling. Every line keeps its number.
[[nodiscard]] QString repairLevelText(const QString& text);

} // namespace topple::app
