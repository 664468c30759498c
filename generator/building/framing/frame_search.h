#pragma once

#include "generator/building/framing/framer.h"

namespace topple::framing {

/// The fillings from which a search for this style starts.
[[nodiscard]] std::vector<Choices> firstChoicesFor(const Plan& plan, building::Style style);

/// Builds a plan at many sizes, and then improves the best drafts of each style.
class FrameSearch final : public building::FitSearch {
public:
    FrameSearch(std::span<const sketch::Part> parts, const Stock& stock,
                const building::BuildSettings& settings, const Box& site);

    [[nodiscard]] int roundCount() const override { return 3; }
    void runRound(int round, const std::stop_token& stop) override;
    [[nodiscard]] const std::vector<building::RankedFit>& fits() const override { return m_fits; }
    [[nodiscard]] bool isTolerable(const building::Fit& fit) const override;
    [[nodiscard]] std::vector<building::BuildWarning> warnings() const override { return {}; }
    [[nodiscard]] building::SupportDiagram supports() const override;

private:
    struct Attempt {
        Vec2 scale;
        std::size_t start = 0; ///< Index into m_starts.
    };

    [[nodiscard]] std::vector<Attempt> evenlySpread() const;
    [[nodiscard]] std::vector<Attempt> nearTheBest() const;
    /// Indices into m_drafts: the best few that differ in their start or size.
    [[nodiscard]] std::vector<int> leaders(std::size_t count) const;
    void tryAll(const std::vector<Attempt>& attempts, const std::stop_token& stop);
    void record(const Draft& draft);

    const Stock& m_stock;
    const building::BuildSettings& m_settings;
    Box m_site;
    Plan m_plan;
    Framer m_framer;
    std::vector<Choices> m_starts;
    std::vector<Attempt> m_attempts;
    std::vector<Draft> m_drafts; ///< By attempt.
    std::vector<building::RankedFit> m_fits;
};

} // namespace topple::framing
