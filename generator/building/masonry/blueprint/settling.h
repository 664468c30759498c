#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"
#include "sketch/trace.h"

namespace topple::masonry {

/// A pinned object, as the sketch sees it.
struct Anchor {
    sketch::Rect onSheet;
    Obstacle obstacle;
};

struct SettlingDef {
    /// A shape drawn well above all else stays in the air, to be propped later. Otherwise it comes
    /// down onto what is below it.
    bool mayHover = true;
    /// They become pieces too, after those of the trace.
    std::vector<Anchor> anchors;
    /// The former ground; see groundUnder().
    std::optional<double> groundOnSheet;
};

/// The sheet's y at the ground: the former one unless something is drawn well below it, and
/// otherwise under the lowest shape.
[[nodiscard]] double groundUnder(const sketch::Trace& trace, std::optional<double> former);

/// Works out what rests on what, and closes the gaps and overlaps that people draw between blocks.
[[nodiscard]] Blueprint settle(const sketch::Trace& trace, const SettlingDef& def = {});

} // namespace topple::masonry
