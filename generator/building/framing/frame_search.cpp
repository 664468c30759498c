#include "generator/building/framing/frame_search.h"

#include "generator/building/framing/shapes.h"

#include <numeric>

namespace topple::framing {
namespace {

/// The longer side of a frame is at least this many planks. Less leaves no room between them.
constexpr double smallestFrame = 1.9;
/// And at most this many, or this many for each time that it is longer than the shorter side.
constexpr double largestFrame = 3.7;
constexpr double largestFlatFrame = 2.2;
/// It takes up at most this share of the site's height. Birds reach no higher.
constexpr double mostHeightShare = 0.8;
constexpr int sizesTried = 16;
constexpr int sizesNearAsked = 7;
/// So many of the best drafts are looked into further.
constexpr std::size_t leaderCount = 8;
/// The best sizes are stretched by this share, so that planks and posts come out even.
constexpr double stretchStep = 0.04;

Interval scalesFor(const Plan& plan, const Stock& stock, const Box& site)
{
    const Vec2 size = plan.frame().size() * (1 / plan.frame().pixelsPerUnit());
    const auto [shorter, longer] = std::minmax(size.x, size.y);
    const double plank = stock.planks().blocks.front()->lanes * stock.laneWidth();
    const double fitting =
        std::min(site.width() / size.x, mostHeightShare * site.height() / size.y) /
        (1 + 2 * stretchStep);
    const double wanted =
        plan.land().empty()
            ? plank * std::max(largestFrame, largestFlatFrame * std::sqrt(longer / shorter)) /
                  longer
            : fitting;
    const double high = std::min(wanted, fitting);
    double low = std::min(smallestFrame * plank / longer, 0.7 * high);
    // A drawing of a few large discs is best at the size of the round block.
    for (const DrawnShape& shape : plan.shapes()) {
        const physics::Outline drawn = shape.outline;
        const Block* block =
            shape.kind == sketch::PartKind::Disc ? blockFor(stock, shape, drawn) : nullptr;
        if (block != nullptr) {
            low = std::min(low, blocks::toUnits(block->height) * plan.frame().pixelsPerUnit() /
                                    physics::boundsOf(drawn).height());
        }
    }
    return {low, high};
}

} // namespace

std::vector<Choices> firstChoicesFor(const Plan& plan, building::Style style)
{
    std::vector<Choices> starts;
    for (const Filling filling :
         {Filling::Nothing, Filling::Floors, Filling::Gables, Filling::Walls}) {
        const bool isWanted = style == building::Style::Auto ||
                              (filling == Filling::Walls) == (style == building::Style::Solid);
        if (Choices choices = plan.firstChoices(filling);
            isWanted && std::ranges::find(starts, choices) == starts.end()) {
            starts.push_back(std::move(choices));
        }
    }
    return starts;
}

FrameSearch::FrameSearch(std::span<const sketch::Part> parts, const Stock& stock,
                         const building::BuildSettings& settings, const Box& site)
    : m_stock(stock), m_settings(settings), m_site(site),
      m_plan(parts, settings.style == building::Style::Frame), m_framer(m_plan, stock, settings),
      m_starts(firstChoicesFor(m_plan, settings.style))
{
}

std::vector<FrameSearch::Attempt> FrameSearch::evenlySpread() const
{
    const std::optional<Interval> asked = m_settings.siting.scales();
    const Interval scales = asked ? *asked : scalesFor(m_plan, m_stock, m_site);
    const int sizes = asked ? sizesNearAsked : sizesTried;
    std::vector<Attempt> attempts;
    for (std::size_t start = 0; start < m_starts.size(); ++start) {
        for (int step = 0; step < sizes; ++step) {
            const double scale =
                scales.low * std::pow(scales.high / scales.low, step / (sizes - 1.0));
            attempts.push_back({{scale, scale}, start});
        }
    }
    return attempts;
}

std::vector<int> FrameSearch::leaders(std::size_t count) const
{
    std::vector<int> order(m_drafts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [&](int index) { return m_drafts[index].score(); });
    std::vector<int> chosen;
    // First the best of each start, and then the best at other sizes.
    for (const bool isFirstPass : {true, false}) {
        for (const int index : order) {
            const auto isRepeat = [&](int other) {
                const double ratio = m_attempts[other].scale.y / m_attempts[index].scale.y;
                return m_attempts[other].start == m_attempts[index].start &&
                       (isFirstPass || std::abs(ratio - 1) < 1.5 * stretchStep);
            };
            if (chosen.size() < count && std::ranges::none_of(chosen, isRepeat)) {
                chosen.push_back(index);
            }
        }
    }
    return chosen;
}

std::vector<FrameSearch::Attempt> FrameSearch::nearTheBest() const
{
    std::vector<Attempt> attempts;
    for (const int index : leaders(leaderCount)) {
        const auto& [scale, start] = m_attempts[index];
        for (const Vec2 change :
             {Vec2{1, 0}, Vec2{-1, 0}, Vec2{0, 1}, Vec2{0, -1}, Vec2{1, 1}, Vec2{-1, -1}}) {
            attempts.push_back(
                {{scale.x * (1 + stretchStep * change.x), scale.y * (1 + stretchStep * change.y)},
                 start});
        }
    }
    return attempts;
}

void FrameSearch::tryAll(const std::vector<Attempt>& attempts, const std::stop_token& stop)
{
    std::vector<Draft> drafts = common::mapInParallel(attempts, [&](const Attempt& attempt) {
        const building::Placement placement{.scale = attempt.scale,
                                            .groundOnSheet = m_plan.frame().onSheet().bottom()};
        return stop.stop_requested() ? Draft{} : m_framer.draft(placement, m_starts[attempt.start]);
    });
    m_attempts.insert(m_attempts.end(), attempts.begin(), attempts.end());
    for (Draft& draft : drafts) {
        record(draft);
        m_drafts.push_back(std::move(draft));
    }
}

void FrameSearch::runRound(int round, const std::stop_token& stop)
{
    if (stop.stop_requested()) {
        return;
    }
    if (round < 2) {
        tryAll(round == 0 ? evenlySpread() : nearTheBest(), stop);
        return;
    }
    for (const Draft& draft : common::mapInParallel(leaders(leaderCount), [&](int index) {
             return m_framer.improved(m_drafts[index], stop);
         })) {
        record(draft);
    }
}

void FrameSearch::record(const Draft& draft)
{
    const auto isSame = [&](const building::RankedFit& known) {
        return known.fit.placement.scale == draft.placement.scale && known.score() == draft.score();
    };
    if ((draft.laid.empty() && draft.groundwork.empty()) || std::ranges::any_of(m_fits, isSame)) {
        return;
    }
    building::Fit fit = m_framer.fitOf(draft);
    const Interval built = physics::hullOf(fit.boxes()).x;
    fit.placement.originX =
        building::leftOnSite(built.length(), m_site, m_stock.rules()) - built.low;
    m_fits.push_back({std::move(fit), draft.resemblance, draft.handicap});
}

bool FrameSearch::isTolerable(const building::Fit& fit) const
{
    // Looser than the search, so that one more line does not resize all the others.
    constexpr double leeway = 1.2;
    const Interval scales = scalesFor(m_plan, m_stock, m_site);
    const Box built = physics::hullOf(fit.boxes());
    const Box usual = building::usualSite(m_stock.rules());
    return Interval{scales.low / leeway, scales.high * leeway}.contains(fit.placement.scale.y) &&
           usual.x.hull(built.x.shifted(fit.placement.originX)) == usual.x &&
           built.y.high <= usual.height();
}

building::SupportDiagram FrameSearch::supports() const
{
    return {m_plan.frame().onSheet().bottom()};
}

} // namespace topple::framing
