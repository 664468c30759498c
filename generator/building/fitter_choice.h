#pragma once

#include "generator/building/model/model.h"

namespace topple::building {

/// Masonry for a drawing of blocks, with framing for what was added on top, and framing alone for
/// any other. With `wantsVariety`, large blocks are offered as frames too. Null if the settings and
/// the rules leave no box to build with; they must outlive it.
[[nodiscard]] std::unique_ptr<Fitter> fitterFor(std::span<const sketch::Part> parts,
                                                const physics::RuleSet& rules,
                                                const BuildSettings& settings, bool wantsVariety);

} // namespace topple::building
