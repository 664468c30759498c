#pragma once

#include "generator/building/model/model.h"

namespace topple::framing {

/// Lets `base` build the areas, and frames the other parts on and around its blocks. The rules and
/// settings must outlive it, and allow some box.
[[nodiscard]] std::unique_ptr<building::Fitter>
makeFitterOver(std::unique_ptr<building::Fitter> base, const physics::RuleSet& rules,
               const building::BuildSettings& settings);

} // namespace topple::framing
