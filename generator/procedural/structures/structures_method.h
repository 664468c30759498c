#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Stephenson and Renz's Iratus Aves: structures of rows on hills and platforms.
[[nodiscard]] Method structuresMethod();

} // namespace topple::procedural
