#pragma once

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/blueprint/blueprint.h"
#include "generator/building/model/model.h"

namespace topple::masonry {

/// By how much a drawing can grow before it leaves the site.
[[nodiscard]] double largestScaleWithin(const Box& site, const Box& drawing);

struct JudgeDef {
    const Blueprint& settled; ///< As traced.
    bool standsAsDrawn = true;
    const building::BuildSettings& settings;
    Box site;
    const blocks::Wedges& wedges; ///< They must outlive the judge.
};

/// Weighs a fit's likeness against its flaws, its blocks and its size.
class Judge {
public:
    explicit Judge(const JudgeDef& def);

    [[nodiscard]] building::RankedFit rank(building::Fit fit) const;
    /// The score that a draft is unlikely to pass once it has been made to stand.
    [[nodiscard]] double promiseOf(const building::Fit& draft) const;

    /// The most blocks that a level should have.
    [[nodiscard]] double blockBudget() const { return m_blockBudget; }
    /// Its blocks, as a share of the budget.
    [[nodiscard]] double crowdingOf(const building::Fit& fit) const;

private:
    /// Unlike the likeness that is reported, it takes slopes and wedges as they are.
    [[nodiscard]] double likenessOf(const building::Fit& fit) const;
    [[nodiscard]] double flawHandicap(const building::Fit& fit, int props) const;
    [[nodiscard]] double bulkHandicap(double blocks, const Box& bounds) const;

    building::Silhouette m_drawing;
    std::vector<sketch::PieceId> m_rectangles; ///< The pieces that are a whole shape each.
    const blocks::Wedges& m_wedges;
    double m_slopeHeight = 0; ///< Of all sides that lean, on the sheet.
    Box m_site;
    double m_propHandicap;
    bool m_choosesScale;
    double m_doublingHandicap;
    double m_blockBudget;
    double m_plainBlocks; ///< So many blocks cost nothing.
};

} // namespace topple::masonry
