#pragma once

#include "generator/building/masonry/block_fitting.h"
#include "generator/building/masonry/ranking/judge.h"
#include "generator/building/model/model.h"

namespace topple::masonry {

struct SweepDef {
    Blueprint settled; ///< As traced.
    /// With props only under what hovers; the search may then cure the rest by moving things.
    Blueprint lean;
    /// With all the props that the qualitative test asks for, if props are allowed.
    Blueprint propped;
    building::SupportDiagram supports;
    const blocks::BlockKit& kit;
    const building::BuildSettings& settings;
    Box site; ///< In the world.
};

/// Fits a blueprint at many scales: coarse steps first, then finer ones near the best.
class ScaleSweep final : public building::FitSearch {
public:
    explicit ScaleSweep(SweepDef def);

    [[nodiscard]] int roundCount() const override;
    void runRound(int round, const std::stop_token& stop) override;
    [[nodiscard]] const std::vector<building::RankedFit>& fits() const override { return m_fits; }
    /// Whether it keeps to the layout, and nearly to the block budget.
    [[nodiscard]] bool isTolerable(const building::Fit& fit) const override;
    [[nodiscard]] std::vector<building::BuildWarning> warnings() const override;
    [[nodiscard]] building::SupportDiagram supports() const override { return m_def.supports; }

private:
    struct Attempt {
        FitDef def;
        bool isFromPropped = false;

        bool operator==(const Attempt&) const = default;
    };

    struct Outcome {
        Attempt attempt;                           ///< With the price of blocks that it ended at.
        std::optional<building::RankedFit> ranked; ///< Nothing if its draft gave no hope.
        bool isCrowded = false;                    ///< Its draft passes the budget.
    };

    [[nodiscard]] Attempt attemptAt(double scale, bool isFromPropped) const;
    [[nodiscard]] std::vector<Attempt> evenlySpread(int count, double phase) const;
    [[nodiscard]] std::vector<Attempt> nearTheBest(std::size_t count, double stride) const;
    [[nodiscard]] std::vector<Attempt> attemptsOf(int round) const;
    [[nodiscard]] Outcome fitWithinBudget(Attempt attempt, double toBeat,
                                          const std::stop_token& stop) const;
    /// Finishes those whose drafts come within `allowance` of the best score so far.
    std::vector<Outcome> run(const std::vector<Attempt>& attempts, double allowance,
                             const std::stop_token& stop);

    SweepDef m_def;
    Judge m_judge;
    std::function<building::Appraisal(const building::Fit&)> m_appraise;
    Interval m_scales;
    bool m_isScaleLimited = false; ///< The named scale was too large for the world.
    std::vector<Attempt> m_tried;
    std::vector<building::RankedFit> m_fits;
    std::vector<Attempt> m_origins; ///< Of each of the fits.
};

} // namespace topple::masonry
