#pragma once

#include "generator/building/masonry/fit.h"
#include "generator/building/model/model.h"

namespace topple::masonry {

/// All of a candidate but its level: how the fit lies over the sketch and compares with it, its
/// props, and what it gave up. `settled` is the structure as traced, before grouping and props.
[[nodiscard]] building::Candidate describe(const Fit& fit, const Blueprint& settled,
                                           const physics::RuleSet& rules);

} // namespace topple::masonry
