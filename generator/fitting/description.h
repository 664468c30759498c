#pragma once

#include "generator/candidate.h"
#include "generator/fitting/fit.h"

namespace topple::generator {

/// All of a candidate but its level: how the fit lies over the sketch and compares with it, its
/// props, and what it gave up. `settled` is the structure as traced, before grouping and props.
[[nodiscard]] Candidate describe(const Fit& fit, const Structure& settled,
                                 const physics::RuleSet& rules);

} // namespace topple::generator
