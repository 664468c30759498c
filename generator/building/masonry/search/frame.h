#pragma once

#include "generator/building/masonry/search/fit_def.h"

namespace topple::masonry {

/// The drawing's bounding box, as something to build up to.
///
/// Likeness stretches a level to its own bounds, so a block that ends short of the drawing's edge
/// or beyond it shifts every other block too. That costs in proportion to all their edges.
struct Frame {
    Frame(const Blueprint& blueprint, const FitDef& def)
    {
        // Blocks are rarely flush with what was drawn, so a small shift loses only this share.
        constexpr double sensitiveShare = 0.25;
        std::vector<Box> drawn;
        for (const Box& box : blueprint.drawnBoxes()) {
            drawn.push_back(def.toWorld(box));
            priceOfMiss =
                priceOfMiss + Vec2{drawn.back().height(), drawn.back().width()} * sensitiveShare;
        }
        bounds = physics::hullOf(drawn);
        sliver = 0.9 * blueprint.usualThickness() * std::min(def.scale.x, def.scale.y);
    }

    Box bounds;
    double sliver = 0; ///< A piece of a polygon that is thinner than this may vanish unmissed.
    Vec2 priceOfMiss;  ///< For each unit by which a side, or the top, is missed.
};

/// What one side of the frame asks of one piece.
struct FrameEdge {
    double position = 0;
    double price = 0;
    bool mustReach = false; ///< The piece was drawn at this edge. Others must only not pass it.

    /// `beyond` is how far the piece passes the edge, or minus how far it falls short.
    [[nodiscard]] double priceOf(double beyond) const
    {
        // Never enough to be worth a prop.
        constexpr double dearest = 0.28;
        return beyond > 0 || mustReach ? std::min(dearest, price * std::abs(beyond)) : 0;
    }
};

} // namespace topple::masonry
