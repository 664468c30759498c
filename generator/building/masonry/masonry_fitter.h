#pragma once

#include "generator/building/model/model.h"

namespace topple::masonry {

/// Builds areas from courses of upright blocks, and terrain from platforms. Null if the settings
/// and the rule set, which must outlive it, leave no rectangular block.
[[nodiscard]] std::unique_ptr<building::Fitter> makeFitter(const physics::RuleSet& rules,
                                                           const building::BuildSettings& settings);

} // namespace topple::masonry
