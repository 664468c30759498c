#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Ferreira's competition entry: evolves stacks and birds, and lets an agent play each level.
[[nodiscard]] Method tanagerMethod();

} // namespace topple::procedural
