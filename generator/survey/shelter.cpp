#include "generator/survey/shelter.h"

namespace topple::survey {
namespace {

/// A line of sight is this wide, so that it does not slip through a joint, in world units.
constexpr double sightWidth = 0.1;
/// A roof may leave this share of its room's width open, as for a skylight or a chimney.
constexpr double mostOpenShare = 0.25;

/// What the pieces take up of one coordinate while the other is within the lane.
std::optional<Interval> spanIn(const physics::Pieces& pieces, double Vec2::* along, Interval lane,
                               double Vec2::* across)
{
    std::optional<Interval> span;
    const auto include = [&](double value) {
        span = span.value_or(Interval{value, value}).hull({value, value});
    };
    for (const physics::Outline& piece : pieces) {
        Vec2 from = piece.back();
        for (const Vec2 to : piece) {
            if (lane.contains(to.*across)) {
                include(to.*along);
            }
            for (const double side : {lane.low, lane.high}) {
                if ((from.*across < side) != (to.*across < side)) {
                    const double share = (side - from.*across) / (to.*across - from.*across);
                    include(std::lerp(from.*along, to.*along, share));
                }
            }
            from = to;
        }
    }
    return span;
}

bool isSolid(const SceneNode& node)
{
    return !node.isPig() && !node.isTnt();
}

/// The nearest solid nodes on either side of a point along one axis, and the gap between them.
struct Sighting {
    const SceneNode* before = nullptr;
    const SceneNode* after = nullptr;
    Interval gap;

    void see(const SceneNode& node, std::optional<Interval> span, double from)
    {
        if (span && span->centre() < from && (before == nullptr || span->high > gap.low)) {
            before = &node;
            gap.low = span->high;
        } else if (span && span->centre() >= from && (after == nullptr || span->low < gap.high)) {
            after = &node;
            gap.high = span->low;
        }
    }
    [[nodiscard]] bool isClosed() const
    {
        return before != nullptr && after != nullptr && gap.length() > 0;
    }
};

Sighting lookSideways(const Scene& scene, Vec2 point)
{
    Sighting sighting;
    for (const SceneNode& node : scene.nodes()) {
        if (isSolid(node)) {
            sighting.see(node, spanBetween(node, Interval::around(point.y, sightWidth)), point.x);
        }
    }
    return sighting;
}

Sighting lookUpAndDown(const Scene& scene, Vec2 point)
{
    const Interval lane = Interval::around(point.x, sightWidth);
    Sighting sighting;
    for (const SceneNode& node : scene.nodes()) {
        if (isSolid(node) && node.bounds.x.overlap(lane) > 0) {
            sighting.see(node, spanIn(node.pieces, &Vec2::y, lane, &Vec2::x), point.y);
        }
    }
    return sighting;
}

/// How much of a stretch at some height has only sky above it.
double openWidthOf(const Scene& scene, Interval stretch, double y)
{
    std::vector<Interval> roofs;
    for (const SceneNode& node : scene.nodes()) {
        if (isSolid(node) && node.bounds.y.high > y && node.bounds.x.overlap(stretch) > 0) {
            if (const std::optional<Interval> roof = spanBetween(node, {y, node.bounds.y.high})) {
                roofs.push_back(*roof);
            }
        }
    }
    double open = 0;
    for (const Interval part : common::freeParts(stretch, std::move(roofs))) {
        open += std::max(0.0, part.length());
    }
    return open;
}

} // namespace

std::optional<Interval> spanBetween(const SceneNode& node, Interval heights)
{
    return node.bounds.y.overlap(heights) > 0 ? spanIn(node.pieces, &Vec2::x, heights, &Vec2::y)
                                              : std::nullopt;
}

bool isRoofed(const Scene& scene, Vec2 point)
{
    return lookUpAndDown(scene, point).after != nullptr;
}

std::optional<Box> roomAround(const Scene& scene, Vec2 point)
{
    const Sighting storey = lookUpAndDown(scene, point);
    if (!storey.isClosed()) {
        return std::nullopt;
    }
    const Sighting walls = lookSideways(scene, point);
    if (!walls.isClosed() || (!walls.before->isBlock() && !storey.after->isBlock()) ||
        openWidthOf(scene, walls.gap, point.y) > mostOpenShare * walls.gap.length()) {
        return std::nullopt;
    }
    return Box{walls.gap, storey.gap};
}

} // namespace topple::survey
