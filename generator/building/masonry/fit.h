#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/blueprint/blueprint.h"
#include "generator/building/masonry/search/fit_def.h"

#include <map>
#include <stop_token>

namespace topple::masonry {

/// A block in world units, with the ground at y = 0. The box includes the collision skin.
struct FittedBlock {
    static constexpr int none = -1;

    const blocks::Brick* brick = nullptr; ///< Null for a platform.
    Box box;
    int piece = none; ///< The drawn piece that it stands for; none in a prop.
    int prop = none;  ///< The prop that it is part of, numbered from 0.

    bool operator==(const FittedBlock&) const = default;
};

/// A structure built from real blocks at one scale.
struct Fit {
    FitDef def;
    std::vector<FittedBlock> blocks;
    std::vector<int> damagedPieces; ///< Those that lost blocks because nothing could hold them.
    std::vector<int> blockedPieces; ///< Those that lost blocks to a obstacle in their place.
    std::vector<Box> pinnedFloors;  ///< The pinned objects that blocks may be resting on.

    [[nodiscard]] std::vector<Box> boxes() const;
    [[nodiscard]] int propCount() const;
    /// The box around the blocks of each drawn piece that has any.
    [[nodiscard]] std::map<int, Box> hullsByPiece() const;
};

/// Plans the heights, searches the shapes and shores up the rest. What it returns is in static
/// equilibrium, though it may be empty.
[[nodiscard]] Fit fitBlocks(Blueprint blueprint, const blocks::BlockKit& kit, const FitDef& def,
                            const std::stop_token& stop = {});

} // namespace topple::masonry
