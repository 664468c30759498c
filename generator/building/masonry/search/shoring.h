#pragma once

#include "generator/building/masonry/search/wall.h"

namespace topple::masonry {

/// A place where a prop was wanted, but no stack of blocks has the height of the gap.
struct PropWish {
    int piece = 0;
    Interval x; ///< In world units.
};

struct Shoring {
    /// For each prop that was added, its courses.
    std::vector<std::vector<int>> props;
    std::vector<PropWish> wishes;
    /// The piece of each brick that had to go, props aside.
    std::vector<int> lostBricks;
    /// The piece of each brick that an obstacle was in the way of.
    std::vector<int> blockedPieces;
};

/// Makes the masonry stable, whatever it takes: from the top down, each brick that still tips
/// gets a prop or, failing that, is taken out.
[[nodiscard]] Shoring shoreUp(Wall& wall, const blocks::BlockKit& kit, bool mayProp);

} // namespace topple::masonry
