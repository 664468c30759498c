#pragma once

#include "physics/world/rule_set.h"

#include <stop_token>

namespace topple::editing {

/// Appends props under whatever the exact static test finds out of balance, as long as each one
/// helps. A prop is a stack of slender blocks, or a platform where no stack has the right height.
void underpin(physics::Level& level, const physics::RuleSet& rules,
              const std::stop_token& stop = {});

} // namespace topple::editing
