#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Funny Quotes ft. Dominoes, by Jiang, Ishii, Harada and Thawonmas: sayings, sums whose answer is
/// in pigs, and words beside dominoes.
[[nodiscard]] Method quotesMethod();

} // namespace topple::procedural
