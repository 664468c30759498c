#pragma once

#include "generator/building/masonry/block_fitting.h"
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

    [[nodiscard]] building::RankedFit rank(building::Fit fit) const;
    [[nodiscard]] Attempt attemptAt(double scale, bool isFromPropped) const;
    [[nodiscard]] std::vector<Attempt> evenlySpread(int count, double phase) const;
    [[nodiscard]] std::vector<Attempt> nearTheBest(std::size_t count, double stride) const;
    [[nodiscard]] std::vector<Attempt> attemptsOf(int round) const;
    /// It may raise the price of blocks in the attempt.
    [[nodiscard]] building::RankedFit fitWithinBudget(Attempt& attempt,
                                                      const std::stop_token& stop) const;

    SweepDef m_def;
    std::vector<Box> m_drawn;
    building::Silhouette m_drawing;
    std::function<building::Appraisal(const building::Fit&)> m_appraise;
    Interval m_scales;
    bool m_isScaleLimited = false; ///< The named scale was too large for the world.
    double m_blockBudget;
    std::vector<Attempt> m_tried;
    std::vector<building::RankedFit> m_fits;
    std::vector<Attempt> m_origins; ///< Of each of the fits.
};

} // namespace topple::masonry
