#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/search/tiers.h"
#include "generator/building/masonry/search/wall.h"

#include <stop_token>

namespace topple::masonry {

/// Fits blocks to a blueprint in two steps, so that a poor start need not be finished. Its fits
/// have no place along the ground yet, and no appraisal. The kit must outlive it.
class BlockFitting {
public:
    /// Plans the heights, and gives each course its closest shape.
    BlockFitting(Blueprint blueprint, const blocks::BlockKit& kit, const FitDef& def);

    /// The blocks as they were first laid, whether or not they stand.
    [[nodiscard]] building::Fit draft() const;
    /// Searches the shapes and shores up the rest. What it returns is in static equilibrium, though
    /// it may be empty.
    [[nodiscard]] building::Fit finish(const std::stop_token& stop) &&;

private:
    [[nodiscard]] Wall lay();
    [[nodiscard]] building::Fit completed(building::Fit fit) const;

    Blueprint m_blueprint;
    const blocks::BlockKit* m_kit;
    FitDef m_def;
    std::vector<sketch::PartId> m_parts;
    std::vector<Seat> m_seats;
    Wall m_wall;
};

/// Both steps at once.
[[nodiscard]] building::Fit fitBlocks(Blueprint blueprint, const blocks::BlockKit& kit,
                                      const FitDef& def, const std::stop_token& stop = {});

} // namespace topple::masonry
