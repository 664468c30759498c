#pragma once

#include "generator/building/masonry/fit.h"

namespace topple::masonry {

/// A material for each of the fit's blocks: that of the pen it was drawn with, or else one that
/// suits it. All the blocks of one drawn shape get the same, so that the shape can be made out.
/// `settled` is the structure whose pieces the fit refers to.
[[nodiscard]] std::vector<std::string> chooseMaterials(const Fit& fit, const Blueprint& settled,
                                                       const physics::RuleSet& rules, bool isBare);

} // namespace topple::masonry
