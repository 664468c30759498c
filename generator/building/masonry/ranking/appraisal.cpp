#include "generator/building/masonry/ranking/appraisal.h"

#include "generator/blocks/blocks.h"
#include "generator/building/masonry/ranking/similarity.h"
#include "generator/building/masonry/search/fit_def.h"
#include "generator/building/model/model.h"

#include <map>
#include <memory>
#include <set>

namespace topple::masonry {
namespace {

/// The steps of the `tiered` parts were joined on purpose.
std::vector<building::BuildWarning> brokenRelations(const building::Fit& fit,
                                                    const Blueprint& settled,
                                                    const std::set<sketch::PartId>& tiered)
{
    // A sliver of a polygon that is thinner than this and vanishes is only rounding.
    constexpr double thinnestMissed = 0.2;
    const std::map<sketch::PieceId, Box> built = fit.hullsByPiece();
    const physics::SupportGraph graph = settled.supportGraph();
    const auto isJoined = [&](const Piece& piece) {
        return piece.lean.isAny() && tiered.contains(piece.source.part);
    };
    std::vector<building::BuildWarning> warnings;
    for (int index = 0; index < settled.size(); ++index) {
        const Piece& piece = settled.pieces[index];
        if (piece.pinned) {
            continue;
        }
        const auto lower = built.find(piece.source);
        const bool isMissed =
            lower == built.end() && !isJoined(piece) &&
            (piece.isWhole ||
             FitDef{fit.placement.scale}.toWorld(piece.drawn).thickness() > thinnestMissed);
        if (std::ranges::count(fit.blockedPieces, piece.source) > 0) {
            warnings.push_back({building::BuildNote::PinnedInTheWay, settled.toSheet(piece.drawn)});
            continue;
        }
        if (isMissed || std::ranges::count(fit.damagedPieces, piece.source) > 0) {
            warnings.push_back({building::BuildNote::PieceLeftOut, settled.toSheet(piece.drawn)});
            continue;
        }
        for (const int carried : graph.supportees(index)) {
            const auto upper = built.find(settled.pieces[carried].source);
            if (lower != built.end() && upper != built.end() && !isJoined(piece) &&
                !isJoined(settled.pieces[carried]) &&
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

} // namespace

std::function<building::Appraisal(const building::Fit&)> appraiserFor(Blueprint settled,
                                                                      blocks::Wedges wedges)
{
    // Each copy of a fit copies this function.
    return [drawn = std::make_shared<const Blueprint>(std::move(settled)),
            sloping = std::make_shared<const blocks::Wedges>(std::move(wedges))](
               const building::Fit& fit) {
        std::vector<Box> rectangles;
        std::set<sketch::PartId> tiered;
        for (const building::PosedObject& posed : fit.objects) {
            if (sloping->find(posed.object) == nullptr) {
                rectangles.push_back(posed.bounds);
            } else {
                tiered.insert(posed.source.part);
            }
        }
        return building::Appraisal{
            building::Silhouette(drawn->drawnBoxes()).likeness(building::Silhouette(rectangles)),
            similarity(*drawn, fit), brokenRelations(fit, *drawn, tiered)};
    };
}

} // namespace topple::masonry
