#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Stephenson, Renz and Ge's reduction from 3-SAT: a level that can be won exactly when a formula
/// can be satisfied.
[[nodiscard]] Method logicMethod();

} // namespace topple::procedural
