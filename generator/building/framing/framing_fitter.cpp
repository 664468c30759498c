#include "generator/building/framing/framing_fitter.h"

#include "generator/building/framing/frame_search.h"
#include "generator/survey/survey.h"

#include <array>
#include <ranges>

namespace topple::framing {
namespace {

/// How many of a fit's objects stand just where some were built before.
std::ptrdiff_t objectsKeptBy(const building::Fit& fit,
                             std::span<const furnishing::BuiltObject> built,
                             const physics::RuleSet& rules)
{
    return std::ranges::count_if(fit.objects, [&](const building::PosedObject& posed) {
        const Box box = posed.bounds.shifted(fit.placement.offset(rules));
        return std::ranges::any_of(built, [&](const furnishing::BuiltObject& old) {
            return survey::isSamePlace(old.box, box);
        });
    });
}

class FramingFitter final : public building::Fitter {
public:
    FramingFitter(const physics::RuleSet& rules, const building::BuildSettings& settings)
        : m_settings(settings), m_stock(rules, settings.excludedBlocks)
    {
    }

    [[nodiscard]] bool hasBlocks() const { return m_stock.hasBoxes(); }

    [[nodiscard]] std::unique_ptr<building::FitSearch> search(std::span<const sketch::Part> parts,
                                                              const Box& site) const override
    {
        return std::make_unique<FrameSearch>(parts, m_stock, m_settings, site);
    }

    /// Every fit of a search is a first draft or its improvement, so one of these is the former one
    /// if the drawing has not changed, and otherwise comes nearest to it.
    [[nodiscard]] building::Fit refit(const building::PlacedParts& placed,
                                      std::span<const furnishing::BuiltObject> built,
                                      const building::HandEdits& /*handEdits*/,
                                      const std::stop_token& stop) const override
    {
        const Plan plan(placed.parts, m_settings.style == building::Style::Frame);
        const Framer framer(plan, m_stock, m_settings);
        building::Placement placement = placed.placement;
        placement.groundOnSheet = building::groundUnder(placed.parts, placement.groundOnSheet);
        const std::vector<std::array<Draft, 2>> drafts = common::mapInParallel(
            firstChoicesFor(plan, m_settings.style), [&](const Choices& start) {
                const Draft first = framer.draft(placement, start);
                return std::array{framer.improved(first, stop), first};
            });
        std::pair best(std::numeric_limits<double>::lowest(), building::Fit{});
        for (const Draft& draft : drafts | std::views::join) {
            building::Fit fit = framer.fitOf(draft);
            const auto kept = static_cast<double>(objectsKeptBy(fit, built, m_stock.rules()));
            const double share = kept / std::max(static_cast<double>(fit.objects.size()), 1.0);
            const double merit =
                draft.score() + keepingWeight * share + (share == 1 ? kept : 0) +
                (placement.isChosen && fit.placement.style == placement.style ? 1 : 0);
            if (merit > best.first) {
                best = {merit, std::move(fit)};
            }
        }
        return std::move(best.second);
    }

private:
    /// Keeping all blocks of a changed drawing is worth this much resemblance.
    static constexpr double keepingWeight = 0.15;

    const building::BuildSettings& m_settings;
    Stock m_stock;
};

} // namespace

std::unique_ptr<building::Fitter> makeFitter(const physics::RuleSet& rules,
                                             const building::BuildSettings& settings)
{
    auto fitter = std::make_unique<FramingFitter>(rules, settings);
    return fitter->hasBlocks() ? std::move(fitter) : nullptr;
}

} // namespace topple::framing
