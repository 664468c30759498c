#include "generator/fitting/description.h"

#include "generator/fitting/ranking/likeness.h"
#include "generator/fitting/ranking/similarity.h"
#include "generator/fitting/site.h"
#include "generator/fitting/verification.h"

#include <map>

namespace topple::generator {
namespace {

std::vector<BuildWarning> brokenRelations(const Fit& fit, const Structure& settled)
{
    // A sliver of a polygon that is thinner than this and vanishes is only rounding.
    constexpr double thinnestMissed = 0.2;
    const std::map<int, Box> built = fit.hullsByPiece();
    const physics::SupportGraph graph = settled.supportGraph();
    std::vector<BuildWarning> warnings;
    for (int index = 0; index < settled.size(); ++index) {
        const Piece& piece = settled.pieces[index];
        const auto lower = built.find(index);
        const bool isMissed =
            lower == built.end() && !piece.pinned &&
            (piece.isWhole || fit.def.toWorld(piece.drawn).thickness() > thinnestMissed);
        if (std::ranges::count(fit.blockedPieces, index) > 0) {
            warnings.push_back({BuildNote::PinnedInTheWay, settled.toSheet(piece.drawn)});
            continue;
        }
        if (isMissed || std::ranges::count(fit.damagedPieces, index) > 0) {
            warnings.push_back({BuildNote::PieceLeftOut, settled.toSheet(piece.drawn)});
            continue;
        }
        for (const int carried : graph.supportees(index)) {
            const auto upper = built.find(carried);
            if (lower != built.end() && upper != built.end() &&
                (toMillis(upper->second.y.low - lower->second.y.high) > heightSlack ||
                 upper->second.x.overlap(lower->second.x) <= 0)) {
                const Box joint{graph.contact(carried, index),
                                Interval::around(graph.box(index).y.high, 0)};
                warnings.push_back({BuildNote::ContactGivenUp,
                                    settled.toSheet(joint.grown(settled.usualThickness() / 3))});
            }
        }
    }
    return warnings;
}

BuildMemory memoryOf(const Fit& fit, const Structure& settled, Vec2 offset)
{
    BuildMemory memory{fit.def.scale, offset.x, settled.groundOnSheet, fit.def.blockPrice};
    for (const FittedBlock& block : fit.blocks) {
        const bool isProp = block.piece == FittedBlock::none;
        memory.objects.push_back(
            {isProp ? Role::Prop : Role::Piece,
             isProp ? sketch::Rect{} : settled.toSheet(settled.pieces[block.piece].drawn),
             block.box.shifted(offset), !isProp && !settled.pieces[block.piece].pen.empty()});
    }
    return memory;
}

} // namespace

Candidate describe(const Fit& fit, const Structure& settled, const physics::RuleSet& rules)
{
    const Vec2 offset = siteOffset(fit, rules);
    const std::vector<Box> drawn = settled.drawnBoxes();
    Candidate candidate{.likeness = Silhouette(drawn).likeness(Silhouette(fit.boxes())),
                        .similarity = similarity(drawn, fit),
                        .props = fit.propCount(),
                        .memory = memoryOf(fit, settled, offset),
                        .warnings = brokenRelations(fit, settled)};
    const Box usual = usualSite(rules).grown(rules.world.skin);
    if (usual.hull(physics::hullOf(fit.boxes()).shifted(offset)) != usual) {
        candidate.warnings.push_back({BuildNote::OutsideLayout, {}});
    }
    return candidate;
}

} // namespace topple::generator
