#pragma once

#include "generator/building/framing/span.h"

#include <cstdint>
#include <span>
#include <vector>

namespace topple::framing {

/// The choice of blocks for one course, as numbers alone. Lanes count from its first.
struct CourseProblem {
    struct Item {
        int lanes = 0;
        Span base;                 ///< The lanes on which it stands.
        bool hasSides = true;      ///< Otherwise an open end shows no upright edge.
        std::vector<double> worth; ///< By its first lane.
    };

    enum class Footing : std::uint8_t { Void, Bearing, Blocked };

    std::vector<Item> items;
    std::vector<Footing> footing;   ///< By lane.
    std::vector<double> postPrices; ///< By the post's first lane.
    std::vector<double> endPrices;  ///< By lane: what a run of blocks pays to start or end there.
    double overhangPrice = 0;       ///< For each lane between a block's end and its post.
};

struct CourseLayout {
    struct Placed {
        int item = 0;
        int lane = 0;
    };

    std::vector<Placed> blocks; ///< From left to right.
    std::vector<int> posts;     ///< Their first lanes.
    double worth = 0;
};

/// The layout that is worth most, in which every block is borne on both sides of its middle. Two
/// blocks may share a post under their joint.
[[nodiscard]] CourseLayout bestLayout(const CourseProblem& problem);

} // namespace topple::framing
