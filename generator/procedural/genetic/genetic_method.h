#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Ferreira and Toledo's genetic algorithm over columns of elements.
[[nodiscard]] Method geneticMethod();

} // namespace topple::procedural
