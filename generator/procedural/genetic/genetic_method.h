#pragma once

#include "generator/procedural/method.h"

namespace topple::generator {

/// Ferreira and Toledo's genetic algorithm over columns of elements.
[[nodiscard]] Method geneticMethod();

} // namespace topple::generator
