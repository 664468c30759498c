#include "generator/building/masonry/ranking/judge.h"

#include "generator/building/masonry/blueprint/slopes.h"

#include <limits>

namespace topple::masonry {
namespace {

// What keeps a level playable, at a detail of 1.
constexpr double blocksPerRectangle = 2;
constexpr double blocksForPolygons = 150;
/// Passing the budget or the layout must win this much likeness to be worth it.
constexpr double excessHandicap = 0.2;
// Fewer blocks make a better level. Beyond a plain number for the drawing, each doubling of them
// must win this much likeness.
constexpr double doublingHandicap = 0.02;
constexpr double plainBlocksPerPiece = 1.5;
constexpr double fewestPlainBlocks = 12;
/// What was not drawn, or was drawn and is missing, strikes the eye beyond its area.
constexpr double propHandicap = 0.012;
constexpr double needlessPropHandicap = 0.04; ///< In a drawing that stands as it was drawn.
constexpr double lossHandicap = 0.02;
constexpr double mostFlawHandicap = 0.1;
/// For slopes that are steps all the way, where wedges could make them smooth.
constexpr double stepsHandicap = 0.03;

} // namespace

double largestScaleWithin(const Box& site, const Box& drawing)
{
    return std::min(site.width() / drawing.width(), site.height() / drawing.height());
}

Judge::Judge(const JudgeDef& def)
    : m_drawing(slopingBoxes(def.settled)), m_wedges(def.wedges), m_site(def.site),
      m_propHandicap(def.standsAsDrawn ? needlessPropHandicap : propHandicap),
      m_choosesScale(def.settings.scale == building::ScaleRule::Auto),
      m_doublingHandicap(doublingHandicap / def.settings.detail)
{
    for (const Piece& piece : def.settled.pieces) {
        if (piece.isWhole) {
            m_rectangles.push_back(piece.source);
        }
        for (const double lean : {piece.lean.left, piece.lean.right}) {
            m_slopeHeight += lean > 0 ? piece.drawn.height() : 0;
        }
    }
    const auto rectangles = static_cast<double>(m_rectangles.size());
    const bool hasPolygons = rectangles < def.settled.size();
    const double usual =
        std::max(blocksPerRectangle * rectangles, hasPolygons ? blocksForPolygons : 0);
    // At a size that was asked for, it takes as many blocks as that size does.
    const double limit = def.settings.siting.scale ? std::numeric_limits<double>::max()
                                                   : usual * def.settings.detail;
    m_blockBudget = std::max(limit, rectangles);
    m_plainBlocks =
        def.settings.detail * std::max(plainBlocksPerPiece * def.settled.size(), fewestPlainBlocks);
}

building::RankedFit Judge::rank(building::Fit fit) const
{
    const std::vector<Box> boxes = fit.boxes();
    const double handicap = flawHandicap(fit, fit.propCount()) +
                            bulkHandicap(static_cast<double>(boxes.size()), physics::hullOf(boxes));
    const double likeness = likenessOf(fit);
    return {std::move(fit), likeness, handicap};
}

double Judge::promiseOf(const building::Fit& draft) const
{
    // Making it stand seldom gains likeness. It may drop the props, and this share of the blocks
    // and of the width.
    constexpr double trimming = 0.03;
    const std::vector<Box> boxes = draft.boxes();
    const Box bounds = physics::hullOf(boxes);
    return likenessOf(draft) - flawHandicap(draft, 0) -
           bulkHandicap((1 - trimming) * static_cast<double>(boxes.size()),
                        {bounds.x.scaled(1 - trimming), bounds.y});
}

double Judge::crowdingOf(const building::Fit& fit) const
{
    return static_cast<double>(fit.objects.size()) / m_blockBudget;
}

double Judge::likenessOf(const building::Fit& fit) const
{
    std::vector<Box> boxes;
    boxes.reserve(fit.objects.size());
    for (const building::PosedObject& posed : fit.objects) {
        if (const blocks::Wedge* wedge = m_wedges.find(posed.object)) {
            for (const Box& slice : wedge->slices) {
                boxes.push_back(slice.shifted(posed.object.pose.position));
            }
        } else {
            boxes.push_back(posed.bounds);
        }
    }
    return m_drawing.likeness(building::Silhouette(boxes));
}

double Judge::flawHandicap(const building::Fit& fit, int props) const
{
    const std::map<sketch::PieceId, Box> built = fit.hullsByPiece();
    const auto lost = std::ranges::count_if(
        m_rectangles, [&](sketch::PieceId rectangle) { return !built.contains(rectangle); });
    double smoothed = 0;
    for (const building::PosedObject& posed : fit.objects) {
        smoothed += m_wedges.find(posed.object) != nullptr ? posed.bounds.height() : 0;
    }
    const double stepped =
        m_slopeHeight > 0 ? std::max(0.0, 1 - smoothed / fit.placement.scale.y / m_slopeHeight) : 0;
    return stepsHandicap * stepped +
           std::min(mostFlawHandicap,
                    m_propHandicap * props + lossHandicap * static_cast<double>(lost));
}

double Judge::bulkHandicap(double blocks, const Box& bounds) const
{
    if (!m_choosesScale || blocks == 0) {
        return 0;
    }
    double handicap = m_doublingHandicap * std::log2(std::max(1.0, blocks / m_plainBlocks));
    for (const double share : {blocks / m_blockBudget, 1 / largestScaleWithin(m_site, bounds)}) {
        handicap += share > 1 ? excessHandicap * std::sqrt(share) : 0;
    }
    return handicap;
}

} // namespace topple::masonry
