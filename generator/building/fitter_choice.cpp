#include "generator/building/fitter_choice.h"

#include "generator/building/framing/framing.h"
#include "generator/building/masonry/masonry.h"

namespace topple::building {
namespace {

/// An area can be hollow if it is thicker than this share of the drawing's longer side.
constexpr double leastHollowShare = 0.15;
/// Areas that are this share of the drawing's longer side apart may be meant to touch.
constexpr double touchingShare = 0.04;
/// Puts an alternative behind all fits of the first choice.
constexpr double secondChoiceHandicap = 2;

double longerSideOf(std::span<const sketch::Part> parts)
{
    const sketch::Rect bounds = builtBoundsOf(parts);
    return std::max(bounds.width, bounds.height);
}

/// Whether most parts are areas, and none of those is carried or housed by any other kind.
bool isDrawingOfBlocks(std::span<const sketch::Part> parts)
{
    const double reach = touchingShare * longerSideOf(parts);
    int balance = 0;
    for (const sketch::Part& other : parts) {
        if (!other.isBuilt() || other.isArea()) {
            balance += other.isArea() ? 1 : 0;
            continue;
        }
        --balance;
        const auto standsOnIt = [&](const sketch::Part& area) {
            return area.isArea() && sketch::gapBetween(area.bounds, other.bounds) < reach &&
                   area.bounds.bottom() < other.bounds.y + reach;
        };
        if (other.kind == sketch::PartKind::Terrain || std::ranges::any_of(parts, standsOnIt)) {
            return false;
        }
    }
    return balance > 0;
}

/// The rounds of one search, and then all those of another in one.
class SearchWithAlternative final : public FitSearch {
public:
    SearchWithAlternative(std::unique_ptr<FitSearch> first,
                          std::function<std::unique_ptr<FitSearch>()> makeSecond)
        : m_first(std::move(first)), m_makeSecond(std::move(makeSecond))
    {
    }

    [[nodiscard]] int roundCount() const override { return m_first->roundCount() + 1; }

    void runRound(int round, const std::stop_token& stop) override
    {
        if (round < m_first->roundCount()) {
            m_first->runRound(round, stop);
            return;
        }
        const std::unique_ptr<FitSearch> second = m_makeSecond();
        for (int own = 0; own < second->roundCount(); ++own) {
            second->runRound(own, stop);
        }
        m_both = m_first->fits();
        for (RankedFit ranked : second->fits()) {
            ranked.handicap += secondChoiceHandicap;
            m_both.push_back(std::move(ranked));
        }
    }

    [[nodiscard]] const std::vector<RankedFit>& fits() const override
    {
        return m_both.empty() ? m_first->fits() : m_both;
    }
    [[nodiscard]] bool isTolerable(const Fit& fit) const override
    {
        return m_first->isTolerable(fit);
    }
    [[nodiscard]] std::vector<BuildWarning> warnings() const override
    {
        return m_first->warnings();
    }
    [[nodiscard]] SupportDiagram supports() const override { return m_first->supports(); }

private:
    std::unique_ptr<FitSearch> m_first;
    std::function<std::unique_ptr<FitSearch>()> m_makeSecond;
    std::vector<RankedFit> m_both;
};

/// Masonry, unless the designer has taken the frame that was offered beside it.
class MasonryOrFrame final : public Fitter {
public:
    MasonryOrFrame(std::unique_ptr<Fitter> masonry, const physics::RuleSet& rules,
                   BuildSettings settings, bool offersFrame)
        : m_frameSettings(std::move(settings)), m_masonry(std::move(masonry)),
          m_offersFrame(offersFrame)
    {
        m_frameSettings.style = Style::Frame;
        m_framing = framing::makeFitter(rules, m_frameSettings);
    }

    [[nodiscard]] std::unique_ptr<FitSearch> search(std::span<const sketch::Part> parts,
                                                    const Box& site) const override
    {
        if (!m_offersFrame) {
            return m_masonry->search(parts, site);
        }
        return std::make_unique<SearchWithAlternative>(
            m_masonry->search(parts, site),
            [this, parts, site] { return m_framing->search(parts, site); });
    }

    [[nodiscard]] Fit refit(const PlacedParts& placed,
                            std::span<const furnishing::BuiltObject> built,
                            const HandEdits& handEdits, const std::stop_token& stop) const override
    {
        return (placed.placement.style == Style::Paper ? m_masonry : m_framing)
            ->refit(placed, built, handEdits, stop);
    }

private:
    BuildSettings m_frameSettings;
    std::unique_ptr<Fitter> m_masonry;
    std::unique_ptr<Fitter> m_framing;
    bool m_offersFrame;
};

} // namespace

std::unique_ptr<Fitter> fitterFor(std::span<const sketch::Part> parts,
                                  const physics::RuleSet& rules, const BuildSettings& settings,
                                  bool wantsVariety)
{
    if (settings.style == Style::Frame || !isDrawingOfBlocks(parts)) {
        return framing::makeFitter(rules, settings);
    }
    std::unique_ptr<Fitter> fitter = masonry::makeFitter(rules, settings);
    if (!fitter || settings.reading() == sketch::Reading::ClosedShapes) {
        return fitter;
    }
    if (std::ranges::any_of(
            parts, [](const sketch::Part& part) { return part.isBuilt() && !part.isArea(); })) {
        fitter = framing::makeFitterOver(std::move(fitter), rules, settings);
    }
    const double thinnest = leastHollowShare * longerSideOf(parts);
    const bool canBeHollow = std::ranges::any_of(parts, [&](const sketch::Part& part) {
        return part.isArea() && std::min(part.bounds.width, part.bounds.height) > thinnest;
    });
    return std::make_unique<MasonryOrFrame>(std::move(fitter), rules, settings,
                                            wantsVariety && canBeHollow &&
                                                settings.style == Style::Auto);
}

} // namespace topple::building
