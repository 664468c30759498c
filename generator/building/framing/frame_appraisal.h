#pragma once

#include "generator/building/framing/plan.h"

namespace topple::framing {

/// Measures a frame as masonry is measured, for which the drawing's area is what its lines enclose.
/// The rule set must outlive the result.
[[nodiscard]] std::function<building::Appraisal(const building::Fit&)>
appraiserFor(const Plan& plan, const physics::RuleSet& rules);

} // namespace topple::framing
