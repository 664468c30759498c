#pragma once

#include "generator/building/model/model.h"

namespace topple::building {

/// The material for a block that stands for a piece of the part: that of the pen or colour it was
/// drawn with, or else the one that the fitter proposed, or else one that suits the box around all
/// blocks of that piece. So those get the same, and the shape can be made out.
/// `hulls` are those of the block's fit.
[[nodiscard]] std::string materialFor(const sketch::Part& part, const PosedObject& block,
                                      const std::map<sketch::PieceId, Box>& hulls,
                                      const physics::RuleSet& rules, bool isBare);

} // namespace topple::building
