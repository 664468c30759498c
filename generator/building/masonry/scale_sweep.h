#pragma once

#include "generator/building/masonry/fit.h"
#include "generator/building/masonry/ranking/likeness.h"
#include "generator/building/model/model.h"

namespace topple::masonry {

/// A fit, and how it compares with the drawing and with what a level may be.
struct RankedFit {
    Fit fit;
    double likeness = 0;
    /// What it loses for props, for missing rectangles, and for passing the budget or the layout.
    double handicap = 0;
    bool isFromPropped = false;

    [[nodiscard]] double score() const { return likeness - handicap; }
};

struct SweepDef {
    /// With props only under what hovers; the search may then cure the rest by moving things.
    const Blueprint& lean;
    /// With all the props that the qualitative test asks for.
    const Blueprint& propped;
    const std::vector<Box>& drawn;
    const blocks::BlockKit& kit;
    const physics::RuleSet& rules;
    const building::BuildSettings& settings;
    Box site; ///< In the world.
};

/// Fits a structure at many scales, in rounds: coarse steps first, so that there is soon an
/// answer, then finer ones near the best. The outcome does not depend on the number of threads.
class ScaleSweep {
public:
    explicit ScaleSweep(const SweepDef& def);

    [[nodiscard]] int roundCount() const;
    void runRound(int round, const std::stop_token& stop);

    /// Every distinct fit so far, in the order in which they were made.
    [[nodiscard]] const std::vector<RankedFit>& fits() const { return m_fits; }
    /// Indices into fits(), best first.
    [[nodiscard]] std::vector<int> ranking() const;
    /// Whether a fit from elsewhere keeps to the layout, and nearly to the block budget.
    [[nodiscard]] bool isTolerable(const Fit& fit) const;

    /// Whether the named scale was too large for the world, and a smaller one is used.
    [[nodiscard]] bool isScaleLimited() const { return m_isScaleLimited; }

private:
    struct Attempt {
        FitDef def;
        bool isFromPropped = false;

        bool operator==(const Attempt&) const = default;
    };

    [[nodiscard]] RankedFit rank(Fit fit) const;
    [[nodiscard]] Attempt attemptAt(double scale, bool isFromPropped) const;
    [[nodiscard]] std::vector<Attempt> evenlySpread(int count, double phase) const;
    [[nodiscard]] std::vector<Attempt> nearTheBest(std::size_t count, double stride) const;
    [[nodiscard]] std::vector<Attempt> attemptsOf(int round) const;
    [[nodiscard]] RankedFit fitWithinBudget(Attempt attempt, const std::stop_token& stop) const;

    SweepDef m_def;
    Silhouette m_drawing;
    Interval m_scales;
    bool m_isScaleLimited = false;
    double m_blockBudget;
    std::vector<Attempt> m_tried;
    std::vector<RankedFit> m_fits;
};

} // namespace topple::masonry
