#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/search/fit_def.h"

namespace topple::masonry {

/// What a line's height depends on.
struct LineNeeds {
    std::vector<int> pieces;     ///< Those that end on it.
    std::vector<int> lowerLines; ///< Those that it may not sink below.
    std::optional<blocks::Millis> fixedHeight;
    std::optional<blocks::Millis> handWorkHeight; ///< At which the designer's blocks start on it.
};

/// The height at which blocks start on a fixed piece.
[[nodiscard]] blocks::Millis topOfFixed(const Blueprint& blueprint, const Piece& piece,
                                        const blocks::BlockKit& kit, const FitDef& def);

/// One for each of the blueprint's lines.
[[nodiscard]] std::vector<LineNeeds> needsOf(const Blueprint& blueprint,
                                             const blocks::BlockKit& kit, const FitDef& def);

/// Lower lines come first, and each tower is finished before the next: few lines are then
/// waiting at any time. The ground is left out.
[[nodiscard]] std::vector<int> planningOrder(const Blueprint& blueprint,
                                             const std::vector<LineNeeds>& needs);

} // namespace topple::masonry
