#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/search/line_needs.h"

namespace topple::masonry {

/// The rows that one piece is built from.
struct PlannedStack {
    blocks::Millis bottom = 0;
    std::vector<int> families; ///< From the bottom up; empty if the piece is left out.
};

/// Chooses a height for every contact line at once, such that each piece can be stacked from
/// real blocks between its two. That satisfies the height groups (R2) before any block is laid,
/// where the paper finds out by backtracking. Returns one stack for each piece.
[[nodiscard]] std::vector<PlannedStack> planHeights(const Blueprint& blueprint,
                                                    const physics::SupportGraph& graph,
                                                    const blocks::BlockKit& kit, const FitDef& def);

} // namespace topple::masonry
