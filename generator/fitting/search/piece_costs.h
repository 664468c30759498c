#pragma once

#include "generator/fitting/blocks/stack_table.h"
#include "generator/fitting/search/frame.h"
#include "generator/fitting/search/recall.h"

namespace topple::generator {

/// What it would cost to build one piece between any two heights.
class PieceCosts {
public:
    struct Choice {
        double cost = 0;
        Millis height = 0; ///< Of the stack; 0 if the piece is left out.
    };

    PieceCosts(const Structure& structure, const physics::SupportGraph& graph, int piece,
               const BlockKit& kit, const FitDef& def, const Frame& frame);

    /// The best stack that starts at `bottom` and does not pass `top`.
    [[nodiscard]] Choice between(Millis bottom, Millis top) const;
    /// The heights most worth trying.
    [[nodiscard]] const std::vector<Millis>& goodHeights() const { return m_goodHeights; }
    /// The families of the stack behind a choice, from the bottom up.
    [[nodiscard]] std::vector<int> familiesOf(Millis height) const;

private:
    [[nodiscard]] double costAt(Millis bottom, Millis height, const StackCost& stack) const;
    void rankHeights(Millis settledHeight);
    void surveyInk(const Structure& structure, const FitDef& def);
    [[nodiscard]] double inkBelow(double y) const;

    Box m_drawn;
    FrameEdge m_topEdge;
    /// Running totals, over bands of height, of how much of the piece's x range is drawn solid.
    std::vector<double> m_inkBelow;
    Millis m_step;
    double m_shortPrice;
    double m_omissionPrice;
    StackTable m_stacks;
    std::optional<RecalledStack> m_recalled;
    std::vector<Millis> m_goodHeights;
    std::vector<Millis> m_bestUpTo; ///< By height in steps: the best stack that is no higher.
};

} // namespace topple::generator
