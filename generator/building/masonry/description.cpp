#include "generator/building/masonry/description.h"

#include "generator/building/masonry/ranking/likeness.h"
#include "generator/building/masonry/ranking/similarity.h"
#include "generator/building/masonry/verification.h"
#include "generator/building/model/model.h"

#include <map>

namespace topple::masonry {
namespace {

std::vector<building::BuildWarning> brokenRelations(const Fit& fit, const Blueprint& settled)
{
    // A sliver of a polygon that is thinner than this and vanishes is only rounding.
    constexpr double thinnestMissed = 0.2;
    const std::map<int, Box> built = fit.hullsByPiece();
    const physics::SupportGraph graph = settled.supportGraph();
    std::vector<building::BuildWarning> warnings;
    for (int index = 0; index < settled.size(); ++index) {
        const Piece& piece = settled.pieces[index];
        const auto lower = built.find(index);
        const bool isMissed =
            lower == built.end() && !piece.pinned &&
            (piece.isWhole || fit.def.toWorld(piece.drawn).thickness() > thinnestMissed);
        if (std::ranges::count(fit.blockedPieces, index) > 0) {
            warnings.push_back({building::BuildNote::PinnedInTheWay, settled.toSheet(piece.drawn)});
            continue;
        }
        if (isMissed || std::ranges::count(fit.damagedPieces, index) > 0) {
            warnings.push_back({building::BuildNote::PieceLeftOut, settled.toSheet(piece.drawn)});
            continue;
        }
        for (const int carried : graph.supportees(index)) {
            const auto upper = built.find(carried);
            if (lower != built.end() && upper != built.end() &&
                (blocks::toMillis(upper->second.y.low - lower->second.y.high) >
                     blocks::heightSlack ||
                 upper->second.x.overlap(lower->second.x) <= 0)) {
                const Box joint{graph.contact(carried, index),
                                Interval::around(graph.box(index).y.high, 0)};
                warnings.push_back({building::BuildNote::ContactGivenUp,
                                    settled.toSheet(joint.grown(settled.usualThickness() / 3))});
            }
        }
    }
    return warnings;
}

building::BuildMemory memoryOf(const Fit& fit, const Blueprint& settled, Vec2 offset)
{
    building::BuildMemory memory{fit.def.scale, offset.x, settled.groundOnSheet,
                                 fit.def.blockPrice};
    for (const FittedBlock& block : fit.blocks) {
        const bool isProp = block.piece == FittedBlock::none;
        memory.objects.push_back(
            {isProp ? furnishing::Role::Prop : furnishing::Role::Piece,
             isProp ? sketch::Rect{} : settled.toSheet(settled.pieces[block.piece].drawn),
             block.box.shifted(offset), !isProp && !settled.pieces[block.piece].pen.empty()});
    }
    return memory;
}

} // namespace

building::Candidate describe(const Fit& fit, const Blueprint& settled,
                             const physics::RuleSet& rules)
{
    const Vec2 offset = siteOffset(fit, rules);
    const std::vector<Box> drawn = settled.drawnBoxes();
    building::Candidate candidate{.likeness = Silhouette(drawn).likeness(Silhouette(fit.boxes())),
                                  .similarity = similarity(drawn, fit),
                                  .props = fit.propCount(),
                                  .memory = memoryOf(fit, settled, offset),
                                  .warnings = brokenRelations(fit, settled)};
    const Box usual = building::usualSite(rules).grown(rules.world.skin);
    if (usual.hull(physics::hullOf(fit.boxes()).shifted(offset)) != usual) {
        candidate.warnings.push_back({building::BuildNote::OutsideLayout, {}});
    }
    return candidate;
}

} // namespace topple::masonry
