#pragma once

#include "physics/world/rule_set.h"

#include <QImage>

namespace topple::app {

inline constexpr QSize classifierSize(1024, 1024);

/// What the LLMs4PCG competition shows its classifier of letters: the blocks when their stability
/// has been scored, black on white, fitted inside a margin. It simulates.
[[nodiscard]] QImage renderForClassifier(const physics::Level& level,
                                         const physics::RuleSet& rules);

} // namespace topple::app
