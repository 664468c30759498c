#include "generator/building/masonry/scale_sweep.h"

#include "generator/building/masonry/ranking/appraisal.h"
#include "generator/building/masonry/scales.h"
#include "generator/building/model/model.h"
#include "generator/common/common.h"

#include <functional>
#include <limits>

namespace topple::masonry {
namespace {

/// The first round keeps what is this much behind the best, so that there are other sizes to offer.
constexpr double allowanceForVariety = 0.1;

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
    : m_def(std::move(def)), m_judge({.settled = m_def.settled,
                                      .standsAsDrawn = m_def.propped.size() == m_def.settled.size(),
                                      .settings = m_def.settings,
                                      .site = m_def.site,
                                      .wedges = m_def.kit.wedges()}),
      m_appraise(appraiserFor(m_def.settled, m_def.kit.wedges()))
{
    const std::vector<Box> drawn = m_def.settled.drawnBoxes();
    if (m_def.settings.scale == building::ScaleRule::Auto) {
        const std::optional<Interval> asked = m_def.settings.siting.scales();
        m_scales = asked ? *asked : scalesWorthTrying(m_def, drawn, m_judge.blockBudget());
        return;
    }
    const double wanted = scaleBy(m_def.settings.scale, m_def.lean, m_def.kit);
    const double largest =
        0.95 * largestScaleWithin(building::wholeSite(m_def.kit.rules()), physics::hullOf(drawn));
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
        attempts.back().def.blockPrice *= m_judge.crowdingOf(m_fits[index].fit) > 1 ? 2.5 : 0.7;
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
        std::vector<Attempt> attempts = evenlySpread(10, 0.7);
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
        return nearTheBest(2, 0.035);
    default:
        return nearTheBest(1, 0.018);
    }
}

ScaleSweep::Outcome ScaleSweep::fitWithinBudget(Attempt attempt, double toBeat,
                                                const std::stop_token& stop) const
{
    // Dearer blocks bring a fit that is a little over the budget under it.
    constexpr double mendableExcess = 1.5;
    bool mayRaisePrice = m_def.settings.scale == building::ScaleRule::Auto;
    const auto raisesPrice = [&](const building::Fit& fit) {
        const double crowding = m_judge.crowdingOf(fit);
        if (!mayRaisePrice || crowding <= 1 || crowding >= mendableExcess) {
            return false;
        }
        attempt.def.blockPrice *= 1.2 + 4 * (crowding - 1);
        mayRaisePrice = false;
        return true;
    };
    while (!stop.stop_requested()) {
        BlockFitting fitting(attempt.isFromPropped ? m_def.propped : m_def.lean, m_def.kit,
                             attempt.def);
        const building::Fit draft = fitting.draft();
        if (raisesPrice(draft)) {
            continue;
        }
        if (m_judge.promiseOf(draft) < toBeat) {
            return {.attempt = attempt, .isCrowded = m_judge.crowdingOf(draft) > 1};
        }
        building::Fit fit = std::move(fitting).finish(stop);
        if (raisesPrice(fit)) {
            continue;
        }
        const Interval built = physics::hullOf(fit.boxes()).x;
        // Half of a wedge's width would leave blocks just between two places that a file can hold.
        const double left = building::leftOnSite(built.length(), m_def.site, m_def.kit.rules());
        fit.placement.originX = physics::tidied(Vec2{left, 0}).x - built.low;
        fit.appraise = m_appraise;
        return {attempt, m_judge.rank(std::move(fit))};
    }
    return {attempt};
}

std::vector<ScaleSweep::Outcome> ScaleSweep::run(const std::vector<Attempt>& attempts,
                                                 double allowance, const std::stop_token& stop)
{
    std::vector<Attempt> untried;
    for (const Attempt& attempt : attempts) {
        if (std::ranges::find(m_tried, attempt) == m_tried.end()) {
            m_tried.push_back(attempt);
            untried.push_back(attempt);
        }
    }
    // The bar stays where it is while they run, so that it does not depend on the threads.
    const double toBeat = m_fits.empty() ? std::numeric_limits<double>::lowest()
                                         : m_fits[ranking().front()].score() - allowance;
    std::vector<Outcome> outcomes = common::mapInParallel(
        untried, [&](const Attempt& attempt) { return fitWithinBudget(attempt, toBeat, stop); });
    for (const Outcome& outcome : outcomes) {
        const auto isSame = [&](const building::RankedFit& other) {
            return other.fit.objects == outcome.ranked->fit.objects;
        };
        if (outcome.ranked && !outcome.ranked->fit.objects.empty() &&
            std::ranges::none_of(m_fits, isSame)) {
            m_fits.push_back(*outcome.ranked);
            m_origins.push_back(outcome.attempt);
        }
    }
    return outcomes;
}

void ScaleSweep::runRound(int round, const std::stop_token& stop)
{
    const std::vector<Attempt> attempts = attemptsOf(round);
    if (round > 0 || m_def.settings.scale != building::ScaleRule::Auto) {
        run(attempts, 0, stop);
        return;
    }
    // The smaller half is quick to finish, and sets the bar for the larger.
    const auto middle = attempts.begin() + std::ssize(attempts) / 2;
    run({middle, attempts.end()}, allowanceForVariety, stop);
    for (const Outcome& outcome : run({attempts.begin(), middle}, allowanceForVariety, stop)) {
        if (outcome.isCrowded && !m_def.settings.siting.scale) {
            m_scales.high = std::min(m_scales.high, outcome.attempt.def.scale.y);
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
    return static_cast<double>(fit.objects.size()) <= leeway * m_judge.blockBudget() + 2 &&
           usual.x.hull(built) == usual.x && physics::hullOf(fit.boxes()).y.high <= usual.height();
}

} // namespace topple::masonry
