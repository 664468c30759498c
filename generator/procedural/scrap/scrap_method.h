#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Scrap Maps, by Ishii, Harada and Thawonmas: blocks and pigs that are dropped from the sky, and
/// kept where they come to rest.
[[nodiscard]] Method scrapMethod();

} // namespace topple::procedural
