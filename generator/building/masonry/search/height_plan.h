#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/blueprint/blueprint.h"
#include "generator/building/masonry/search/fit_def.h"

namespace topple::masonry {

/// The rows that one piece is built from.
struct PlannedStack {
    blocks::Millis bottom = 0;
    std::vector<int> families; ///< From the bottom up; empty if the piece is left out.
};

/// The height at which blocks start on a fixed piece.
[[nodiscard]] blocks::Millis topOfFixed(const Blueprint& blueprint, const Piece& piece,
                                        const blocks::BlockKit& kit, const FitDef& def);

/// Chooses a height for every contact line at once, such that each piece can be stacked from
/// real blocks between its two. That satisfies the height groups (R2) before any block is laid,
/// where the paper finds out by backtracking. Returns one stack for each piece.
[[nodiscard]] std::vector<PlannedStack> planHeights(const Blueprint& blueprint,
                                                    const physics::SupportGraph& graph,
                                                    const blocks::BlockKit& kit, const FitDef& def);

} // namespace topple::masonry
