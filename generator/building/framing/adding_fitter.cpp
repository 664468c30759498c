#include "generator/building/framing/adding_fitter.h"

#include "generator/building/framing/additions.h"

#include <array>
#include <set>

namespace topple::framing {
namespace {

/// After each round, so many of the best fits get their additions.
constexpr std::size_t fitsCompleted = 5;
/// For a fit that has none of its additions. It keeps such a fit as the last resort.
constexpr double bareHandicap = 0.5;

std::vector<sketch::Part> areasOf(std::span<const sketch::Part> parts)
{
    std::vector<sketch::Part> areas;
    std::ranges::copy_if(parts, std::back_inserter(areas), &sketch::Part::isArea);
    return areas;
}

class AddingSearch final : public building::FitSearch {
public:
    AddingSearch(const building::Fitter& base, std::span<const sketch::Part> parts, const Box& site,
                 const Stock& stock, const building::BuildSettings& settings)
        : m_parts(parts), m_areas(areasOf(parts)), m_base(base.search(m_areas, site)), m_site(site),
          m_stock(stock), m_settings(settings)
    {
    }

    [[nodiscard]] int roundCount() const override { return m_base->roundCount(); }

    void runRound(int round, const std::stop_token& stop) override
    {
        m_base->runRound(round, stop);
        std::vector<int> fresh = m_base->ranking();
        fresh.resize(std::min(fresh.size(), fitsCompleted));
        std::erase_if(fresh, [&](int index) { return !m_completed.insert(index).second; });
        for (const std::array<building::RankedFit, 2>& pair : common::mapInParallel(
                 fresh, [&](int index) { return completed(m_base->fits()[index]); })) {
            m_fits.insert(m_fits.end(), pair.begin(), pair.end());
        }
    }

    [[nodiscard]] const std::vector<building::RankedFit>& fits() const override { return m_fits; }
    [[nodiscard]] bool isTolerable(const building::Fit& fit) const override
    {
        return m_base->isTolerable(fit);
    }
    [[nodiscard]] std::vector<building::BuildWarning> warnings() const override
    {
        return m_base->warnings();
    }
    [[nodiscard]] building::SupportDiagram supports() const override { return m_base->supports(); }

private:
    /// The fit with its additions, and without them in case they bring it down.
    [[nodiscard]] std::array<building::RankedFit, 2> completed(building::RankedFit bare) const
    {
        building::RankedFit whole = bare;
        whole.fit = withAdditions(bare.fit, m_parts, m_stock, m_settings);
        const Interval built = physics::hullOf(whole.fit.boxes()).x;
        whole.fit.placement.originX =
            building::leftOnSite(built.length(), m_site, m_stock.rules()) - built.low;
        std::set<sketch::PartId> missing(whole.fit.parts.begin() + std::ssize(bare.fit.parts),
                                         whole.fit.parts.end());
        const auto additions = static_cast<double>(missing.size());
        for (const building::PosedObject& posed : whole.fit.objects) {
            missing.erase(posed.source.part);
        }
        whole.handicap +=
            bareHandicap / 2 * static_cast<double>(missing.size()) / std::max(additions, 1.0);
        bare.fit.parts = whole.fit.parts;
        bare.handicap += bareHandicap;
        return {std::move(whole), std::move(bare)};
    }

    std::span<const sketch::Part> m_parts;
    std::vector<sketch::Part> m_areas;
    std::unique_ptr<building::FitSearch> m_base;
    Box m_site;
    const Stock& m_stock;
    const building::BuildSettings& m_settings;
    std::set<int> m_completed; ///< Indices into the base's fits.
    std::vector<building::RankedFit> m_fits;
};

class AddingFitter final : public building::Fitter {
public:
    AddingFitter(std::unique_ptr<building::Fitter> base, const physics::RuleSet& rules,
                 const building::BuildSettings& settings)
        : m_base(std::move(base)), m_settings(settings), m_stock(rules, settings.excludedBlocks)
    {
    }

    [[nodiscard]] std::unique_ptr<building::FitSearch> search(std::span<const sketch::Part> parts,
                                                              const Box& site) const override
    {
        return std::make_unique<AddingSearch>(*m_base, parts, site, m_stock, m_settings);
    }

    [[nodiscard]] building::Fit refit(const building::PlacedParts& placed,
                                      std::span<const furnishing::BuiltObject> built,
                                      const building::HandEdits& handEdits,
                                      const std::stop_token& stop) const override
    {
        const building::PlacedParts areas{placed.placement, areasOf(placed.parts)};
        return withAdditions(m_base->refit(areas, built, handEdits, stop), placed.parts, m_stock,
                             m_settings);
    }

private:
    std::unique_ptr<building::Fitter> m_base;
    const building::BuildSettings& m_settings;
    Stock m_stock;
};

} // namespace

std::unique_ptr<building::Fitter> makeFitterOver(std::unique_ptr<building::Fitter> base,
                                                 const physics::RuleSet& rules,
                                                 const building::BuildSettings& settings)
{
    return std::make_unique<AddingFitter>(std::move(base), rules, settings);
}

} // namespace topple::framing
