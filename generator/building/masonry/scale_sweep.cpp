#include "generator/building/masonry/scale_sweep.h"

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

Interval scalesWorthTrying(const SweepDef& def, double blockBudget)
{
    const Box drawing = physics::hullOf(def.drawn);
    double area = 0;
    for (const Box& box : def.drawn) {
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
    if (def.drawn.size() > 1 && std::ranges::all_of(def.lean.pieces, &Piece::isWhole)) {
        high =
            std::max(high, std::min(1.4 * finest,
                                    largestScaleWithin(building::wholeSite(def.rules), drawing)));
    }
    high = std::min(high, 1.1 * filling);
    // A structure smaller than the longest block is no level.
    const double smallest = def.kit.widest() / std::max(drawing.width(), drawing.height());
    return {std::min(std::max(finest, smallest), 0.55 * high), high};
}

} // namespace

ScaleSweep::ScaleSweep(const SweepDef& def)
    : m_def(def), m_drawing(def.drawn), m_blockBudget(blockBudgetOf(def.lean, def.settings.detail))
{
    if (def.settings.scale == building::ScaleRule::Auto) {
        m_scales = scalesWorthTrying(def, m_blockBudget);
        return;
    }
    const double wanted = scaleBy(def.settings.scale, def.lean, def.kit);
    const double largest =
        0.95 * largestScaleWithin(building::wholeSite(def.rules), physics::hullOf(def.drawn));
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
        Attempt base{m_fits[index].fit.def, m_fits[index].isFromPropped};
        base.def.originX = 0;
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

RankedFit ScaleSweep::fitWithinBudget(Attempt attempt, const std::stop_token& stop) const
{
    // Dearer blocks bring a fit that is a little over the budget under it.
    constexpr double mendableExcess = 1.5;
    const Blueprint& blueprint = attempt.isFromPropped ? m_def.propped : m_def.lean;
    Fit fit = fitBlocks(blueprint, m_def.kit, attempt.def, stop);
    const double crowding = static_cast<double>(fit.blocks.size()) / m_blockBudget;
    if (m_def.settings.scale == building::ScaleRule::Auto && crowding > 1 &&
        crowding < mendableExcess) {
        attempt.def.blockPrice *= 1.2 + 4 * (crowding - 1);
        fit = fitBlocks(blueprint, m_def.kit, attempt.def, stop);
    }
    const Interval built = physics::hullOf(fit.boxes()).x;
    fit.def.originX = building::leftOnSite(built.length(), m_def.site, m_def.rules) - built.low;
    RankedFit ranked = rank(std::move(fit));
    ranked.isFromPropped = attempt.isFromPropped;
    return ranked;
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
    std::vector<RankedFit> made(attempts.size());
    common::forEachInParallel(static_cast<int>(attempts.size()), [&](int index) {
        if (!stop.stop_requested()) {
            made[index] = fitWithinBudget(attempts[index], stop);
        }
    });
    for (RankedFit& ranked : made) {
        const auto isSame = [&](const RankedFit& other) {
            return other.fit.blocks == ranked.fit.blocks;
        };
        if (!ranked.fit.blocks.empty() && std::ranges::none_of(m_fits, isSame)) {
            m_fits.push_back(std::move(ranked));
        }
    }
}

std::vector<int> ScaleSweep::ranking() const
{
    std::vector<int> order(m_fits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [&](int index) { return m_fits[index].score(); });
    return order;
}

bool ScaleSweep::isTolerable(const Fit& fit) const
{
    // Looser than the budget, so that one block too many does not shuffle all the others.
    constexpr double leeway = 1.3;
    const Interval built = physics::hullOf(fit.boxes()).x.shifted(fit.def.originX);
    const Box usual = building::usualSite(m_def.rules);
    return static_cast<double>(fit.blocks.size()) <= leeway * m_blockBudget + 2 &&
           usual.x.hull(built) == usual.x && physics::hullOf(fit.boxes()).y.high <= usual.height();
}

RankedFit ScaleSweep::rank(Fit fit) const
{
    const std::vector<Box> boxes = fit.boxes();
    RankedFit ranked{.fit = std::move(fit), .likeness = m_drawing.likeness(Silhouette(boxes))};
    const std::map<int, Box> built = ranked.fit.hullsByPiece();
    int lost = 0;
    for (int piece = 0; piece < std::ssize(m_def.drawn); ++piece) {
        lost += m_def.lean.pieces[piece].isWhole && !built.contains(piece) ? 1 : 0;
    }
    const bool standsAsDrawn = m_def.propped.size() == std::ssize(m_def.drawn);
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
