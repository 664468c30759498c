#include "generator/building/masonry/ranking/judge.h"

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

} // namespace

double largestScaleWithin(const Box& site, const Box& drawing)
{
    return std::min(site.width() / drawing.width(), site.height() / drawing.height());
}

Judge::Judge(const JudgeDef& def)
    : m_drawing(def.settled.drawnBoxes()), m_site(def.site),
      m_propHandicap(def.standsAsDrawn ? needlessPropHandicap : propHandicap),
      m_choosesScale(def.settings.scale == building::ScaleRule::Auto),
      m_doublingHandicap(doublingHandicap / def.settings.detail)
{
    for (const Piece& piece : def.settled.pieces) {
        if (piece.isWhole) {
            m_rectangles.push_back(piece.source);
        }
    }
    const auto rectangles = static_cast<double>(m_rectangles.size());
    const bool hasPolygons = rectangles < def.settled.size();
    const double usual =
        std::max(blocksPerRectangle * rectangles, hasPolygons ? blocksForPolygons : 0);
    m_blockBudget = std::max(usual * def.settings.detail, rectangles);
    m_plainBlocks =
        def.settings.detail * std::max(plainBlocksPerPiece * def.settled.size(), fewestPlainBlocks);
}

building::RankedFit Judge::rank(building::Fit fit) const
{
    const std::vector<Box> boxes = fit.boxes();
    const double handicap = flawHandicap(fit, fit.propCount()) +
                            bulkHandicap(static_cast<double>(boxes.size()), physics::hullOf(boxes));
    return {std::move(fit), m_drawing.likeness(building::Silhouette(boxes)), handicap};
}

double Judge::promiseOf(const building::Fit& draft) const
{
    // Making it stand seldom gains likeness. It may drop the props, and this share of the blocks
    // and of the width.
    constexpr double trimming = 0.03;
    const std::vector<Box> boxes = draft.boxes();
    const Box bounds = physics::hullOf(boxes);
    return m_drawing.likeness(building::Silhouette(boxes)) - flawHandicap(draft, 0) -
           bulkHandicap((1 - trimming) * static_cast<double>(boxes.size()),
                        {bounds.x.scaled(1 - trimming), bounds.y});
}

double Judge::crowdingOf(const building::Fit& fit) const
{
    return static_cast<double>(fit.objects.size()) / m_blockBudget;
}

double Judge::flawHandicap(const building::Fit& fit, int props) const
{
    const std::map<sketch::PieceId, Box> built = fit.hullsByPiece();
    const auto lost = std::ranges::count_if(
        m_rectangles, [&](sketch::PieceId rectangle) { return !built.contains(rectangle); });
    return std::min(mostFlawHandicap,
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
