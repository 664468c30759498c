#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"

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
    /// They become pieces too, after those of the parts.
    std::vector<Anchor> anchors;
    /// The former ground; see groundUnder().
    std::optional<double> groundOnSheet;
};

/// Works out what rests on what, and closes the gaps and overlaps that people draw between blocks.
[[nodiscard]] Blueprint settle(std::span<const sketch::Part> parts, const SettlingDef& def = {});

} // namespace topple::masonry
