#pragma once

#include "generator/build_settings.h"
#include "generator/fitting/fit.h"
#include "generator/rebuilding/hand_work.h"
#include "sketch/trace.h"

namespace topple::generator {

struct ContinuationDef {
    const sketch::Trace& trace;
    const BuildMemory& memory;
    const HandWork& handWork;
    const BlockKit& kit;
    const physics::RuleSet& rules;
    const BuildSettings& settings;
};

/// A fit, and the settled structure whose pieces it refers to.
struct Continuation {
    Structure settled;
    Fit fit;
};

/// Fits the sketch at the scale and place of the last build. Rectangles that have not changed keep
/// their blocks unless something new needs them otherwise, and new ones are built on and around
/// the pinned objects.
[[nodiscard]] Continuation continueBuild(const ContinuationDef& def, const std::stop_token& stop);

} // namespace topple::generator
