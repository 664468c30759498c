#include "generator/building/framing/shapes.h"

#include "generator/building/framing/course.h"

#include <array>

namespace topple::framing {
namespace {

/// A shape may be this many times as wide or high as its block. Nothing but a round block can
/// stand for a disc, so that may be any size.
constexpr double largestShape = 1.45;
constexpr double largestWindow = 2.2;
/// A shape falls onto what is this many tolerances under it.
constexpr double longestDrop = 2.5;

bool suits(const Block& block, sketch::PartKind kind)
{
    const bool isRound = block.form() == physics::Form::Round;
    if (kind == sketch::PartKind::Disc) {
        return isRound;
    }
    return kind == sketch::PartKind::Box ? block.isBox() : !isRound && !block.isBox();
}

/// How far along its width an outline's weight lies.
double leanOf(const physics::Outline& outline)
{
    const Interval x = physics::boundsOf(outline).x;
    return (physics::centroidOf(outline).x - x.low) / x.length();
}

} // namespace

const Block* blockFor(const Stock& stock, const DrawnShape& shape, const physics::Outline& drawn)
{
    // Against the logarithms of the sizes, this tells a wedge from a gable.
    constexpr double leanWeight = 4;
    const Box box = physics::boundsOf(drawn);
    if (box.thickness() <= 0 || physics::areaOf(drawn) == 0) {
        return nullptr;
    }
    const Block* best = nullptr;
    double least = std::numeric_limits<double>::max();
    for (const Block& block : stock.blocks()) {
        const Vec2 ratio{box.width() / (block.lanes * stock.laneWidth()),
                         box.height() / blocks::toUnits(block.height)};
        const double misfit = std::abs(std::log(ratio.x)) + std::abs(std::log(ratio.y)) +
                              leanWeight * std::abs(leanOf(drawn) - leanOf(block.outline));
        if (suits(block, shape.kind) && misfit < least &&
            (shape.kind == sketch::PartKind::Disc ||
             std::max(ratio.x, ratio.y) < (shape.isWindow ? largestWindow : largestShape))) {
            least = misfit;
            best = &block;
        }
    }
    return best;
}

void setShape(Worksite& site, const Block& block, const Box& drawn, sketch::PartId source)
{
    const double width = block.lanes * site.stock.laneWidth();
    const double tolerance = site.guide.tolerance();
    const Span lanes =
        site.skyline.lanesOf(Interval::around(drawn.x.centre(), width + 3 * tolerance));
    const Millis floor =
        site.skyline.top(site.skyline.lanesOf(Interval::around(drawn.x.centre(), width / 2)));
    const bool rests = drawn.y.low - blocks::toUnits(floor) < longestDrop * tolerance;
    const Millis level = rests ? floor : blocks::toMillis(drawn.y.centre()) - block.height / 2;
    const double whole = price::line * 2 * (drawn.width() + drawn.height());
    const std::array blocks{&block};
    layCourse(site, {.blocks = blocks,
                     .lanes = lanes,
                     .level = level,
                     .leeway = blocks::toMillis(tolerance),
                     .worth =
                         [&](const Block& /*block*/, int lane) {
                             // It falls so steeply that a second block is never worth it.
                             const double off =
                                 std::abs(site.skyline.xOf(lane) + width / 2 - drawn.x.centre());
                             return whole * (1 - off / std::min(1.5 * tolerance, width / 2));
                         },
                     .source = source});
    const std::vector<Laid>& laid = site.skyline.laid();
    if (rests && block.form() == physics::Form::Round && !laid.empty() &&
        laid.back().source == source) {
        const int lane = site.skyline.laneAt(laid.back().pose.position.x) - Stock::postLanes / 2;
        if (site.skyline.floorUnder({lane, lane + Stock::postLanes})) {
            site.wheels.push_back(lane);
        }
    }
}

} // namespace topple::framing
