#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"
#include "generator/building/masonry/search/placement.h"

#include <optional>

namespace topple::masonry {

/// How a piece was built last time.
struct RecalledStack {
    blocks::Millis bottom = 0;
    blocks::Millis top = 0;
    std::vector<int> families;            ///< From the bottom up.
    std::vector<RowPlacement> placements; ///< One for each of those; its row is null if unknown.
    double worth = 0;                     ///< What it is worth, as a price, to build it so again.
};

/// Nothing if the piece is new, or its last blocks were no whole stack from this kit.
[[nodiscard]] std::optional<RecalledStack> recall(const Piece& piece, const blocks::BlockKit& kit);

} // namespace topple::masonry
