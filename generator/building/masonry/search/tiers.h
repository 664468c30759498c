#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/search/fit_def.h"

namespace topple::masonry {

/// A place that was left free for a wedge.
struct Seat {
    enum class Kind : std::uint8_t { LeftOf, RightOf, OnTop };

    Kind kind = Kind::OnTop;
    const blocks::Wedge* wedge = nullptr;
    int piece = 0;     ///< The one that it stands against, or on.
    double offset = 0; ///< On top: from the piece's middle to its own, in world units.
    /// A step that it stands for. No piece is left with that name, so it is never taken for a
    /// brick.
    sketch::PieceId source;
};

/// The steps of a slope are far lower than a wedge. This joins them into tiers as high as one,
/// set back so that the wedge's edge lies along what was drawn, and takes the steps off a peak.
/// Slopes that no wedge comes near keep their steps.
[[nodiscard]] std::vector<Seat> cutTiers(Blueprint& blueprint, const blocks::BlockKit& kit,
                                         const FitDef& def);

} // namespace topple::masonry
