#pragma once

#include "generator/building/model/model.h"

namespace topple::building {

/// The material for a block that stands for a piece of the part: that of the pen it was drawn with,
/// or else the one that the fitter proposed, or else one that suits `hull`, the box around all
/// blocks of that piece. So those get the same, and the shape can be made out.
[[nodiscard]] std::string materialFor(const sketch::Part& part, const std::string& proposed,
                                      const Box& hull, const physics::RuleSet& rules, bool isBare);

} // namespace topple::building
