#pragma once

#include "generator/building/model/model.h"

namespace topple::framing {

/// Builds lines as posts, beams and rafters, shapes as themselves, terrain as platforms, and what
/// is to be solid as courses. Null if no box is allowed. The arguments must outlive it.
[[nodiscard]] std::unique_ptr<building::Fitter> makeFitter(const physics::RuleSet& rules,
                                                           const building::BuildSettings& settings);

} // namespace topple::framing
