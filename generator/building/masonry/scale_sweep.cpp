#include "generator/building/masonry/scale_sweep.h"

#include "generator/building/masonry/ranking/appraisal.h"
#include "generator/building/masonry/scales.h"
#include "generator/building/model/model.h"
#include "generator/common/common.h"

#include <functional>
#include <numeric>

namespace topple::masonry {
namespace {

// What keeps a level playable, at a detail of 1.
constexpr double blocksPerRectangle = 2;
constexpr double blocksForPolygons = 150;
/// Passing the budget or the layout must win this much likeness to be worth it.
constexpr double excessHandicap = 0.2;
/// What was not drawn, or was drawn and is missing, strikes the eye beyond its area.
constexpr double propHandicap = 0.012;
constexpr double needlessPropHandicap = 0.04; ///< In a drawing that stands as it was drawn.
constexpr double lossHandicap = 0.02;
constexpr double mostFlawHandicap = 0.1;

double blockBudgetOf(const Blueprint& blueprint, double detail)
{
    double rectangles = 0;
    bool hasPolygons = false;
    for (const Piece& piece : blueprint.pieces) {
        rectangles += piece.isProp() || !piece.isWhole ? 0 : 1;
        hasPolygons |= !piece.isWhole;
    }
    const double usual =
        std::max(blocksPerRectangle * rectangles, hasPolygons ? blocksForPolygons : 0);
    return std::max(usual * detail, rectangles);
}

double largestScaleWithin(const Box& site, const Box& drawing)
{
    return std::min(site.width() / drawing.width(), site.height() / drawing.height());
}

Interval scalesWorthTrying(const SweepDef& def, const std::vector<Box>& drawn, double blockBudget)
{
    const Box drawing = physics::hullOf(drawn);
    double area = 0;
    for (const Box& box : drawn) {
        area += box.area();
    }
    const blocks::Brick& largestBrick =
        *std::ranges::max_element(def.kit.bricks(), {}, [](const blocks::Brick& brick) {
            return brick.width * brick.height;
        });
    const double filling =
        std::sqrt(blockBudget * largestBrick.width * blocks::toUnits(largestBrick.height) / area);
    // Much smaller than this, and the thinnest blocks are too fat for the usual rectangle.
    const double finest = 0.8 * def.kit.narrowest() / def.lean.usualThickness();

    double high = largestScaleWithin(def.site, drawing);
    if (drawn.size() > 1 && std::ranges::all_of(def.lean.pieces, &Piece::isWhole)) {
        high = std::max(
            high, std::min(1.4 * finest,
                           largestScaleWithin(building::wholeSite(def.kit.rules()), drawing)));
    }
    high = std::min(high, 1.1 * filling);
    // A structure smaller than the longest block is no level.
    const double smallest = def.kit.widest() / std::max(drawing.width(), drawing.height());
    return {std::min(std::max(finest, smallest), 0.55 * high), high};
}

} // namespace

ScaleSweep::ScaleSweep(SweepDef def)
    : m_def(std::move(def)), m_drawn(m_def.settled.drawnBoxes()), m_drawing(m_drawn),
      m_appraise(appraiserFor(m_def.settled)),
      m_blockBudget(blockBudgetOf(m_def.lean, m_def.settings.detail))
{
    if (m_def.settings.scale == building::ScaleRule::Auto) {
        m_scales = scalesWorthTrying(m_def, m_drawn, m_blockBudget);
        return;
    }
    const double wanted = scaleBy(m_def.settings.scale, m_def.lean, m_def.kit);
    const double largest =
        0.95 * largestScaleWithin(building::wholeSite(m_def.kit.rules()), physics::hullOf(m_drawn));
    m_isScaleLimited = wanted > largest;
    m_scales = Interval::around(std::min(wanted, largest), 0);
}

int ScaleSweep::roundCount() const
{
    return m_def.settings.scale == building::ScaleRule::Auto ? 4 : 1;
}

ScaleSweep::Attempt ScaleSweep::attemptAt(double scale, bool isFromPropped) const
{
    FitDef def{.scale = {scale, scale}, .props = m_def.settings.props};
    def.blockPrice /= m_def.settings.detail;
    return {def, isFromPropped && m_def.propped.size() > m_def.lean.size()};
}

std::vector<ScaleSweep::Attempt> ScaleSweep::evenlySpread(int count, double phase) const
{
    std::vector<Attempt> attempts;
    for (int step = 0; step < count; ++step) {
        const double scale =
            m_scales.high * std::pow(m_scales.low / m_scales.high, (step + phase) / count);
        attempts.push_back(attemptAt(scale, step % 2 == 1));
    }
    return attempts;
}

std::vector<ScaleSweep::Attempt> ScaleSweep::nearTheBest(std::size_t count, double stride) const
{
    std::vector<Attempt> attempts;
    std::vector<double> scales;
    for (const int index : ranking()) {
        const Attempt& base = m_origins[index];
        const auto isNear = [&](double other) {
            return std::abs(other / base.def.scale.y - 1) < 1.5 * stride;
        };
        if (scales.size() == count || std::ranges::any_of(scales, isNear)) {
            continue;
        }
        scales.push_back(base.def.scale.y);
        for (const Vec2 change : {Vec2{1, 0}, Vec2{-1, 0}, Vec2{0, 1}, Vec2{0, -1}}) {
            attempts.push_back(base);
            Vec2& scale = attempts.back().def.scale;
            scale = {scale.x * (1 + stride * change.x), scale.y * (1 + stride * change.y)};
        }
        attempts.push_back(base);
        attempts.back().def.blockPrice *= m_fits[index].handicap >= excessHandicap ? 2.5 : 0.7;
        attempts.push_back({base.def, attemptAt(1, !base.isFromPropped).isFromPropped});
    }
    return attempts;
}

std::vector<ScaleSweep::Attempt> ScaleSweep::attemptsOf(int round) const
{
    if (m_def.settings.scale != building::ScaleRule::Auto) {
        std::vector<Attempt> attempts;
        for (const double priceFactor : {1.0, 0.7, 2.0}) {
            for (const bool isFromPropped : {false, true}) {
                attempts.push_back(attemptAt(m_scales.high, isFromPropped));
                attempts.back().def.blockPrice *= priceFactor;
            }
        }
        return attempts;
    }
    switch (round) {
    case 0:
        return evenlySpread(8, 0.1);
    case 1: {
        std::vector<Attempt> attempts = evenlySpread(14, 0.7);
        for (const building::ScaleRule rule :
             {building::ScaleRule::Max, building::ScaleRule::Min, building::ScaleRule::Mid,
              building::ScaleRule::Mean, building::ScaleRule::Median}) {
            if (const double scale = scaleBy(rule, m_def.lean, m_def.kit);
                m_scales.contains(scale)) {
                attempts.push_back(attemptAt(scale, false));
            }
        }
        return attempts;
    }
    case 2:
        return nearTheBest(3, 0.035);
    default:
        return nearTheBest(2, 0.018);
    }
}

building::RankedFit ScaleSweep::fitWithinBudget(Attempt& attempt, const std::stop_token& stop) const
{
    // Dearer blocks bring a fit that is a little over the budget under it.
    constexpr double mendableExcess = 1.5;
    const Blueprint& blueprint = attempt.isFromPropped ? m_def.propped : m_def.lean;
    building::Fit fit = fitBlocks(blueprint, m_def.kit, attempt.def, stop);
    const double crowding = static_cast<double>(fit.objects.size()) / m_blockBudget;
    if (m_def.settings.scale == building::ScaleRule::Auto && crowding > 1 &&
        crowding < mendableExcess) {
        attempt.def.blockPrice *= 1.2 + 4 * (crowding - 1);
        fit = fitBlocks(blueprint, m_def.kit, attempt.def, stop);
    }
    const Interval built = physics::hullOf(fit.boxes()).x;
    fit.placement.originX =
        building::leftOnSite(built.length(), m_def.site, m_def.kit.rules()) - built.low;
    fit.appraise = m_appraise;
    return rank(std::move(fit));
}

void ScaleSweep::runRound(int round, const std::stop_token& stop)
{
    std::vector<Attempt> attempts;
    for (const Attempt& attempt : attemptsOf(round)) {
        if (std::ranges::find(m_tried, attempt) == m_tried.end()) {
            m_tried.push_back(attempt);
            attempts.push_back(attempt);
        }
    }
    std::vector<building::RankedFit> made(attempts.size());
    common::forEachInParallel(static_cast<int>(attempts.size()), [&](int index) {
        if (!stop.stop_requested()) {
            made[index] = fitWithinBudget(attempts[index], stop);
        }
    });
    for (std::size_t index = 0; index < made.size(); ++index) {
        building::RankedFit& ranked = made[index];
        const auto isSame = [&](const building::RankedFit& other) {
            return other.fit.objects == ranked.fit.objects;
        };
        if (!ranked.fit.objects.empty() && std::ranges::none_of(m_fits, isSame)) {
            m_fits.push_back(std::move(ranked));
            m_origins.push_back(attempts[index]);
        }
    }
}

std::vector<building::BuildWarning> ScaleSweep::warnings() const
{
    if (m_isScaleLimited) {
        return {{building::BuildNote::ScaleLimited, {}}};
    }
    return {};
}

bool ScaleSweep::isTolerable(const building::Fit& fit) const
{
    // Looser than the budget, so that one block too many does not shuffle all the others.
    constexpr double leeway = 1.3;
    const Interval built = physics::hullOf(fit.boxes()).x.shifted(fit.placement.originX);
    const Box usual = building::usualSite(m_def.kit.rules());
    return static_cast<double>(fit.objects.size()) <= leeway * m_blockBudget + 2 &&
           usual.x.hull(built) == usual.x && physics::hullOf(fit.boxes()).y.high <= usual.height();
}

building::RankedFit ScaleSweep::rank(building::Fit fit) const
{
    const std::vector<Box> boxes = fit.boxes();
    building::RankedFit ranked{.fit = std::move(fit),
                               .likeness = m_drawing.likeness(building::Silhouette(boxes))};
    const std::map<sketch::PieceId, Box> built = ranked.fit.hullsByPiece();
    int lost = 0;
    for (const Piece& piece : m_def.settled.pieces) {
        lost += piece.isWhole && !built.contains(piece.source) ? 1 : 0;
    }
    const bool standsAsDrawn = m_def.propped.size() == std::ssize(m_drawn);
    ranked.handicap =
        std::min(mostFlawHandicap,
                 (standsAsDrawn ? needlessPropHandicap : propHandicap) * ranked.fit.propCount() +
                     lossHandicap * lost);
    if (m_def.settings.scale != building::ScaleRule::Auto || boxes.empty()) {
        return ranked;
    }
    const double crowding = static_cast<double>(boxes.size()) / m_blockBudget;
    const double oversize = 1 / largestScaleWithin(m_def.site, physics::hullOf(boxes));
    for (const double share : {crowding, oversize}) {
        ranked.handicap += share > 1 ? excessHandicap * std::sqrt(share) : 0;
    }
    return ranked;
}

} // namespace topple::masonry
