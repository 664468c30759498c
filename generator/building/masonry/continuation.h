#pragma once

#include "generator/building/masonry/fit.h"
#include "generator/building/model/model.h"
#include "sketch/trace.h"

namespace topple::masonry {

struct ContinuationDef {
    const sketch::Trace& trace;
    const building::BuildMemory& memory;
    const building::HandEdits& handEdits;
    const blocks::BlockKit& kit;
    const physics::RuleSet& rules;
    const building::BuildSettings& settings;
};

/// A fit, and the settled structure whose pieces it refers to.
struct Continuation {
    Blueprint settled;
    Fit fit;
};

/// Fits the sketch at the scale and place of the last build. Rectangles that have not changed keep
/// their blocks unless something new needs them otherwise, and new ones are built on and around
/// the pinned objects.
[[nodiscard]] Continuation continueBuild(const ContinuationDef& def, const std::stop_token& stop);

} // namespace topple::masonry
