#include "generator/building/sited_search.h"

#include <cmath>

namespace topple::building {
namespace {

/// A fit that is a tenth higher or lower than it should be loses a tenth of this much likeness.
constexpr double wrongHeightHandicap = 0.35;

class SitedSearch final : public FitSearch {
public:
    SitedSearch(std::unique_ptr<FitSearch> base, const Siting& siting, const sketch::Rect& drawn)
        : m_base(std::move(base)), m_siting(siting), m_drawn(drawn)
    {
    }

    [[nodiscard]] int roundCount() const override { return m_base->roundCount(); }

    void runRound(int round, const std::stop_token& stop) override
    {
        m_base->runRound(round, stop);
        for (const RankedFit& ranked : std::span(m_base->fits()).subspan(m_fits.size())) {
            m_fits.push_back(placed(ranked));
        }
    }

    [[nodiscard]] const std::vector<RankedFit>& fits() const override { return m_fits; }

    [[nodiscard]] bool isTolerable(const Fit& fit) const override
    {
        const std::optional<double> scale = m_siting.scale;
        return scale ? std::abs(fit.placement.scale.y / *scale - 1) < 2 * Siting::leeway
                     : m_base->isTolerable(fit);
    }
    [[nodiscard]] std::vector<BuildWarning> warnings() const override { return m_base->warnings(); }
    [[nodiscard]] SupportDiagram supports() const override { return m_base->supports(); }

private:
    [[nodiscard]] RankedFit placed(RankedFit ranked) const
    {
        // A flat drawing has no height to speak of. In world units.
        constexpr double leastHeight = 1;
        const Box built = physics::hullOf(ranked.fit.boxes());
        if (const std::optional<double> middle = m_siting.middle) {
            ranked.fit.placement.originX =
                physics::tidied(Vec2{*middle - built.width() / 2, 0}).x - built.x.low;
        }
        if (const std::optional<double> scale = m_siting.scale) {
            const double wanted = *scale * m_drawn.height;
            ranked.handicap += wrongHeightHandicap * std::abs(built.y.high - wanted) /
                               std::max(wanted, leastHeight);
        }
        return ranked;
    }

    std::unique_ptr<FitSearch> m_base;
    Siting m_siting;
    sketch::Rect m_drawn;
    std::vector<RankedFit> m_fits;
};

} // namespace

std::unique_ptr<FitSearch> sited(std::unique_ptr<FitSearch> search, const Siting& siting,
                                 const sketch::Rect& drawn)
{
    return siting == Siting{} ? std::move(search)
                              : std::make_unique<SitedSearch>(std::move(search), siting, drawn);
}

} // namespace topple::building
