#include "generator/building/framing/posts.h"

namespace topple::framing {
namespace {

/// A post that is drawn this many tolerances short of a course was meant to carry it.
constexpr double nearMiss = 1.5;
/// What stands in a band of this many tolerances along a line stands for it.
constexpr double sameLineWidth = 2.4;
/// Posts are tried at every so many lanes.
constexpr int postStride = 2;

struct PostPlace {
    int lane = 0;
    Millis top = 0;
    double gain = 0;
};

/// The length of a drawn post that a built one at `x` would stand for, and nothing else does yet.
double newlyKept(const Worksite& site, const DrawnPost& post, double x, Interval y)
{
    constexpr int samples = 6;
    const Interval shared = y.intersection({post.foot.y, post.head.y});
    const double reach = site.guide.tolerance() + site.stock.postWidth() / 2;
    int kept = 0;
    for (int sample = 0; sample < samples; ++sample) {
        const double height = std::lerp(shared.low, shared.high, (sample + 0.5) / samples);
        const double drawnX = post.xAt(height);
        const Span beside =
            site.skyline.lanesOf(Interval::around(drawnX, sameLineWidth * site.guide.tolerance()));
        const auto isBuilt = [&](int lane) {
            return blocks::toUnits(site.skyline.top(lane)) > height;
        };
        // Nothing is narrower than a post, so these lanes find whatever stands beside the line.
        bool isKeptAlready = !beside.isEmpty() && isBuilt(beside.end - 1);
        for (int lane = beside.first; lane < beside.end; lane += Stock::postLanes) {
            isKeptAlready = isKeptAlready || isBuilt(lane);
        }
        kept += std::abs(drawnX - x) < reach && !isKeptAlready ? 1 : 0;
    }
    return std::max(shared.length(), 0.0) * kept / samples;
}

/// `topFor` gives the height for a post on a floor, or nothing if it is not to stand there.
template <typename TopFor>
void raiseAtBestPlace(Worksite& site, const DrawnPost& post, Span allowed, TopFor topFor)
{
    const Interval drawn{std::min(post.foot.x, post.head.x), std::max(post.foot.x, post.head.x)};
    const Span lanes = site.skyline.lanesOf(drawn.grown(site.guide.tolerance()))
                           .within(allowed)
                           .shifted(-Stock::postLanes / 2);
    PostPlace best;
    for (int lane = lanes.first; lane < lanes.end; lane += postStride) {
        const std::optional<Millis> floor =
            site.skyline.floorUnder({lane, lane + Stock::postLanes});
        const std::optional<Millis> top = floor ? topFor(*floor) : std::nullopt;
        if (!floor || !top || *top <= *floor + blocks::heightSlack) {
            continue;
        }
        const Interval y{blocks::toUnits(*floor), blocks::toUnits(*top)};
        // Nothing needs this post, so it has to pay for its edges in full.
        const double cost = site.postPrice(lane, *floor, *top) / price::postShare;
        if (price::line * y.overlap({post.foot.y, post.head.y}) - cost <= best.gain) {
            continue;
        }
        const double x = site.skyline.xOf(lane + Stock::postLanes / 2);
        if (const double gain = price::line * newlyKept(site, post, x, y) - cost;
            gain > best.gain) {
            best = {lane, *top, gain};
        }
    }
    if (best.gain > 0) {
        site.skyline.raisePost(best.lane, best.top, post.source);
    }
}

} // namespace

std::vector<Millis> goodTops(const Worksite& site, Millis floor, Interval wanted, std::size_t count)
{
    // Tops this near to each other are one choice.
    constexpr Millis sameTop = 60;
    std::vector<std::pair<double, Millis>> priced;
    const Millis lowest = std::max(blocks::toMillis(wanted.low) - floor, 0);
    for (Millis height = lowest / Stock::heightStep * Stock::heightStep;
         floor + height <= blocks::toMillis(wanted.high); height += Stock::heightStep) {
        const int blocks = site.stock.blocksInPost(height);
        // The least height of so many blocks has no gaps.
        if (blocks != Stock::noPost &&
            site.stock.blocksInPost(height - Stock::heightStep) > blocks) {
            const double miss = std::abs(blocks::toUnits(floor + height) - wanted.centre());
            priced.emplace_back(blocks * site.guide.blockPrice() + 2 * miss, floor + height);
        }
    }
    std::ranges::sort(priced);
    std::vector<Millis> tops;
    for (const auto& entry : priced) {
        const auto isSame = [&](Millis top) { return std::abs(top - entry.second) < sameTop; };
        if (tops.size() < count && std::ranges::none_of(tops, isSame)) {
            tops.push_back(entry.second);
        }
    }
    return tops;
}

void raiseSupport(Worksite& site, int lane, Millis top, sketch::PartId source)
{
    const Interval y{blocks::toUnits(site.skyline.top({lane, lane + Stock::postLanes})),
                     blocks::toUnits(top)};
    const double left = site.skyline.xOf(lane);
    for (const DrawnPost& post : site.posts) {
        const double offset = post.xAt(y.centre()) - left - site.stock.postWidth() / 2;
        if (std::abs(offset) < site.guide.tolerance() &&
            y.overlap({post.foot.y, post.head.y}) > y.length() / 2) {
            source = post.source;
        }
    }
    site.skyline.raisePost(lane, top, site.guide.isProp(left, y) ? sketch::PartId::None : source);
}

void raisePostsUnder(Worksite& site, Span course, Millis level)
{
    const double height = blocks::toUnits(level);
    for (const DrawnPost& post : site.posts) {
        if (post.foot.y < height && post.head.y > height - nearMiss * site.guide.tolerance()) {
            raiseAtBestPlace(site, post, course, [&](Millis) { return std::optional(level); });
        }
    }
}

void propUnderLoads(Worksite& site, Span block, Millis level, sketch::PartId source)
{
    const Skyline& skyline = site.skyline;
    const double tolerance = site.guide.tolerance();
    const int leeway = static_cast<int>(0.7 * tolerance / site.stock.laneWidth());
    for (const Vec2 load : site.loads) {
        const int lane = skyline.laneAt(load.x);
        const Interval heights =
            Interval{-tolerance, 2 * tolerance}.shifted(blocks::toUnits(level));
        if (!heights.contains(load.y) || !block.grown(leeway).contains(lane) ||
            skyline.bearingWithin(block, level)
                .grown(leeway - Stock::postLanes / 2)
                .contains(lane)) {
            continue;
        }
        std::pair best(
            price::line * site.stock.planks().blocks.front()->lanes * site.stock.laneWidth(), -1);
        const Span lanes =
            Span{lane, lane}.grown(leeway + 2).within(block).shifted(-Stock::postLanes / 2);
        for (int first = lanes.first; first < lanes.end; ++first) {
            const std::optional<Millis> floor =
                skyline.floorUnder({first, first + Stock::postLanes});
            if (floor && *floor < level - blocks::heightSlack) {
                const int off = std::abs(first + Stock::postLanes / 2 - lane);
                best = std::min(
                    best,
                    {site.postPrice(first, *floor, level) + off * site.stock.laneWidth(), first});
            }
        }
        if (best.second >= 0) {
            raiseSupport(site, best.second, level, source);
        }
    }
}

void finishPost(Worksite& site, const DrawnPost& post)
{
    const Interval wanted = Interval::around(post.head.y, 2 * site.stock.postWidth());
    std::pair<Millis, std::optional<Millis>> known{-1, {}};
    raiseAtBestPlace(site, post, site.skyline.lanes(), [&](Millis floor) {
        if (floor != known.first) {
            const std::vector<Millis> tops = goodTops(site, floor, wanted, 1);
            known = {floor, tops.empty() ? std::nullopt : std::optional(tops.front())};
        }
        return known.second;
    });
}

} // namespace topple::framing
