#pragma once

#include "generator/procedural/generation.h"

namespace topple::testing {

/// The first levels of a series, without any that could not be made.
[[nodiscard]] std::vector<procedural::GeneratedLevel> seriesOf(const procedural::Method& method,
                                                               const procedural::Request& request,
                                                               std::uint64_t seed, int count);

/// Under the default rules, with searches so short that any method takes a moment.
[[nodiscard]] procedural::Request briefRequest();

} // namespace topple::testing
