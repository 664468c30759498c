#include "generator/blocks/wedges.h"

namespace topple::blocks {
namespace {

constexpr int slicesPerWedge = 8;

/// From the first to the last place where the outline crosses a level that is within its height.
Interval spanAt(const physics::Outline& outline, double y)
{
    std::optional<Interval> span;
    Vec2 from = outline.back();
    for (const Vec2 to : outline) {
        if ((from.y < y) != (to.y < y)) {
            const double x = std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y));
            span = span.value_or(Interval{x, x}).hull({x, x});
        }
        from = to;
    }
    return span.value_or(Interval{});
}

std::optional<Wedge> wedgeOf(const physics::BlockType& type, double rotation, double skin)
{
    if (!physics::canStand(type.shape, rotation)) {
        return std::nullopt;
    }
    const physics::Pose pose{.rotation = rotation};
    const physics::Outline outline = physics::outlineOf(type.shape, pose);
    const Box bounds = physics::boundsOf(outline);
    Wedge wedge{type.name, rotation, bounds.grown(skin / 2),
                physics::centroidOf(type.shape, pose).x, physics::areaOf(type.shape)};
    const double thickness = bounds.height() / slicesPerWedge;
    for (int slice = 0; slice < slicesPerWedge; ++slice) {
        const double y = bounds.y.low + (slice + 0.5) * thickness;
        wedge.slices.push_back(
            Box{spanAt(outline, y), Interval::around(y, thickness)}.grown(skin / 2));
    }
    return wedge;
}

} // namespace

const Wedge* Wedges::find(const physics::LevelObject& object) const
{
    for (const std::optional<Wedge>* wedge : {&rising, &falling, &gable}) {
        if (*wedge && (*wedge)->type == object.type && (*wedge)->rotation == object.pose.rotation) {
            return &**wedge;
        }
    }
    return nullptr;
}

Wedges wedgesOf(const physics::RuleSet& rules, const std::set<std::string>& excluded)
{
    Wedges wedges;
    for (const physics::BlockType& type : rules.blocks) {
        const auto offer = [&](std::optional<Wedge>& wedge, physics::Form form, double rotation) {
            if (!wedge && type.shape.form == form && !excluded.contains(type.name)) {
                wedge = wedgeOf(type, rotation, rules.world.skin);
            }
        };
        offer(wedges.rising, physics::Form::RightTriangle, 90);
        offer(wedges.falling, physics::Form::RightTriangle, 0);
        offer(wedges.gable, physics::Form::Gable, 0);
    }
    return wedges;
}

} // namespace topple::blocks
