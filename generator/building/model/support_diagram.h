#pragma once

#include "physics/statics/qualitative_stability.h"
#include "sketch/geometry.h"

namespace topple::building {

/// What a fitter takes to rest on what, and to tip, for showing on the sheet.
struct SupportDiagram {
    struct Node {
        sketch::Rect bounds;
        std::vector<int> supporters; ///< Other nodes, or physics::SupportGraph::ground.
    };

    struct Tipping {
        sketch::Rect bounds;
        physics::Fall direction = physics::Fall::Down;
    };

    double groundOnSheet = 0;
    std::vector<Node> nodes;
    std::vector<Tipping> tippings; ///< Highest first.
};

} // namespace topple::building
