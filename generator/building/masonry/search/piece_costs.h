#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/search/frame.h"
#include "generator/building/masonry/search/recall.h"

namespace topple::masonry {

/// What it would cost to build one piece between any two heights.
class PieceCosts {
public:
    struct Choice {
        double cost = 0;
        blocks::Millis height = 0; ///< Of the stack; 0 if the piece is left out.
    };

    PieceCosts(const Blueprint& blueprint, const physics::SupportGraph& graph, int piece,
               const blocks::BlockKit& kit, const FitDef& def, const Frame& frame);

    /// The best stack that starts at `bottom` and does not pass `top`.
    [[nodiscard]] Choice between(blocks::Millis bottom, blocks::Millis top) const;
    /// The heights most worth trying.
    [[nodiscard]] const std::vector<blocks::Millis>& goodHeights() const { return m_goodHeights; }
    /// The families of the stack behind a choice, from the bottom up.
    [[nodiscard]] std::vector<int> familiesOf(blocks::Millis height) const;

private:
    [[nodiscard]] double costAt(blocks::Millis bottom, blocks::Millis height,
                                const blocks::StackCost& stack) const;
    void rankHeights(blocks::Millis settledHeight);
    void surveyInk(const Blueprint& blueprint, const FitDef& def);
    [[nodiscard]] double inkBelow(blocks::Millis y) const;

    Box m_drawn;
    FrameEdge m_topEdge;
    std::optional<double> m_tierHeight;
    /// Running totals, over bands of height, of how much of the piece's x range is drawn solid.
    std::vector<double> m_inkBelow;
    blocks::Millis m_inkStart = 0; ///< Where the lowest band begins.
    blocks::Millis m_step;
    double m_shortPrice;
    double m_omissionPrice;
    blocks::StackTable m_stacks;
    std::optional<RecalledStack> m_recalled;
    std::vector<blocks::Millis> m_goodHeights;
    std::vector<blocks::Millis>
        m_bestUpTo; ///< By height in steps: the best stack that is no higher.
};

} // namespace topple::masonry
