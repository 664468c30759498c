#pragma once

#include "generator/procedural/method.h"

namespace topple::procedural {

/// Why the gadgets for so many variables would not work under the rules. It plays a small level.
[[nodiscard]] std::optional<Refusal::Kind> whyGadgetsFail(int variables,
                                                          const physics::RuleSet& rules);

} // namespace topple::procedural
