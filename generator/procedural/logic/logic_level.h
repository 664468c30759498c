#pragma once

#include "generator/procedural/logic/formula.h"
#include "physics/play/shot.h"
#include "physics/world/rule_set.h"

namespace topple::procedural {

/// The machine for a formula. It has a bird for each variable, and a pig for each clause in their
/// order. All of it is pinned, since any change breaks it.
[[nodiscard]] physics::Level logicLevelOf(const Formula& formula, const physics::RuleSet& rules);

/// A shot for each variable, from the left. Nothing if the slingshot does not reach them all.
[[nodiscard]] std::optional<physics::Shots> shotsThatAssign(const Assignment& assignment,
                                                            const Formula& formula,
                                                            const physics::RuleSet& rules);

} // namespace topple::procedural
