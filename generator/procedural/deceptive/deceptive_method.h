#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Gamage, Pinto, Renz and Stephenson's deceptive levels, from the request's library of entities.
[[nodiscard]] Method deceptiveMethod();

/// The first five are the first tricks; `tnt` stands for both of the last two.
inline constexpr std::array deceptionNames{"rolling",  "clearing", "strength", "non-greedy",
                                           "tap-time", "tnt",      "any"};
inline constexpr Parameter deceptionParameter =
    Parameter::choice("deception", deceptionNames, 6, 6);

} // namespace topple::procedural
