#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Ferreira and Toledo's estimation of distribution. It learns its tables anew for each level;
/// given tables, it only samples them.
[[nodiscard]] Method edaMethod();

} // namespace topple::procedural
