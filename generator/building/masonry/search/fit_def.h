#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"

namespace topple::masonry {

/// One way to try building a blueprint.
struct FitDef {
    /// World units for each unit of the sheet. The two may differ a little, to suit the blocks.
    Vec2 scale{1, 1};
    /// The area that a further block must win to be worth having.
    double blockPrice = 0.022;
    bool props = true;
    /// How many trial placements the search may make for each row of bricks. A budget in steps,
    /// not in seconds, gives the same level on every machine.
    int stepsPerCourse = 250;

    bool operator==(const FitDef&) const = default;
    /// What was drawn as one block should, where it can, be built as one.
    [[nodiscard]] double blockPriceIn(const Piece& piece) const
    {
        return piece.isWhole && !piece.isProp() ? 1.8 * blockPrice : blockPrice;
    }
    [[nodiscard]] Box toWorld(const Box& box) const
    {
        return {box.x.scaled(scale.x), box.y.scaled(scale.y)};
    }
};

} // namespace topple::masonry
