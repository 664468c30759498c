#include "generator/building/masonry/masonry_fitter.h"

#include "generator/building/masonry/blueprint/propping.h"
#include "generator/building/masonry/blueprint/settling.h"
#include "generator/building/masonry/blueprint/shape_groups.h"
#include "generator/building/masonry/blueprint/slopes.h"
#include "generator/building/masonry/blueprint/symmetry.h"
#include "generator/building/masonry/continuation.h"
#include "generator/building/masonry/scale_sweep.h"

#include <set>

namespace topple::masonry {
namespace {

/// The blueprint as the designer meant it: like things alike, and symmetry exact.
Blueprint idealised(Blueprint blueprint)
{
    groupShapes(blueprint);
    makeSymmetric(blueprint);
    return blueprint;
}

building::SupportDiagram diagramOf(const Blueprint& settled, const Propped& propped)
{
    building::SupportDiagram diagram{settled.groundOnSheet};
    const physics::SupportGraph graph = settled.supportGraph();
    for (int piece = 0; piece < graph.size(); ++piece) {
        diagram.nodes.push_back(
            {settled.toSheet(settled.pieces[piece].drawn), graph.supporters(piece)});
    }
    std::set<int> marked;
    for (const physics::Tipping& tipping : propped.tippings) {
        if (marked.insert(tipping.block).second) {
            diagram.tippings.push_back(
                {settled.toSheet(propped.blueprint.pieces[tipping.block].drawn),
                 tipping.direction});
        }
    }
    return diagram;
}

class MasonryFitter final : public building::Fitter {
public:
    MasonryFitter(const physics::RuleSet& rules, const building::BuildSettings& settings)
        : m_settings(settings), m_kit(rules, {.excluded = settings.excludedBlocks,
                                              .composites = settings.composites,
                                              .widestRow = building::wholeSite(rules).width()})
    {
    }

    [[nodiscard]] bool hasBlocks() const { return !m_kit.families().empty(); }

    [[nodiscard]] std::unique_ptr<building::FitSearch> search(std::span<const sketch::Part> parts,
                                                              const Box& site) const override
    {
        Blueprint settled = settle(parts, {.mayHover = m_settings.props});
        readSlopes(settled, parts, m_settings);
        const Blueprint ideal = idealised(settled);
        const Propped propped = addProps(ideal, PropPolicy::Unstable);
        return std::make_unique<ScaleSweep>(SweepDef{
            .settled = settled,
            .lean = m_settings.props ? addProps(ideal, PropPolicy::Unsupported).blueprint : ideal,
            .propped = m_settings.props ? propped.blueprint : ideal,
            .supports = diagramOf(settled, propped),
            .kit = m_kit,
            .settings = m_settings,
            .site = site});
    }

    [[nodiscard]] building::Fit refit(const building::PlacedParts& placed,
                                      std::span<const furnishing::BuiltObject> built,
                                      const building::HandEdits& handEdits,
                                      const std::stop_token& stop) const override
    {
        return continueBuild({placed, built, handEdits, m_kit, m_settings}, stop);
    }

private:
    const building::BuildSettings& m_settings;
    blocks::BlockKit m_kit;
};

} // namespace

std::unique_ptr<building::Fitter> makeFitter(const physics::RuleSet& rules,
                                             const building::BuildSettings& settings)
{
    auto fitter = std::make_unique<MasonryFitter>(rules, settings);
    return fitter->hasBlocks() ? std::move(fitter) : nullptr;
}

} // namespace topple::masonry
