#include "generator/editing/arranging.h"

#include "generator/editing/grouping.h"
#include "physics/world/body.h"

#include <limits>

namespace topple::editing {
namespace {

using physics::Level;
using physics::LevelObject;
using physics::RuleSet;

void moveBy(LevelObject& object, Vec2 offset)
{
    // The coordinate that does not move keeps all the digits that its file gave it.
    const Vec2 moved = physics::tidied(object.pose.position + offset);
    object.pose.position = {offset.x == 0 ? object.pose.position.x : moved.x,
                            offset.y == 0 ? object.pose.position.y : moved.y};
}

Interval along(Axis axis, const Box& box)
{
    return axis == Axis::X ? box.x : box.y;
}

Vec2 along(Axis axis, double distance)
{
    return axis == Axis::X ? Vec2{distance, 0} : Vec2{0, distance};
}

} // namespace

physics::Outline outlineOf(const LevelObject& object, const RuleSet& rules)
{
    return physics::outlineOf(physics::shapeOf(object, rules), object.pose);
}

physics::Pieces piecesOf(const LevelObject& object, const RuleSet& rules)
{
    return physics::piecesOf(physics::shapeOf(object, rules), object.pose);
}

Box boundsOf(const LevelObject& object, const RuleSet& rules)
{
    return physics::boundsOf(outlineOf(object, rules));
}

Box boundsOf(const Level& level, const Selection& selection, const RuleSet& rules)
{
    std::vector<Box> boxes;
    for (const int index : selection) {
        boxes.push_back(boundsOf(level.objects[index], rules));
    }
    return physics::hullOf(boxes);
}

std::optional<int> objectAt(const Level& level, Vec2 point, double reach, const RuleSet& rules)
{
    std::optional<int> nearest;
    for (int index = static_cast<int>(level.objects.size()) - 1; index >= 0; --index) {
        double distance = std::numeric_limits<double>::max();
        for (const physics::Outline& piece : piecesOf(level.objects[index], rules)) {
            distance = std::min(distance, physics::distanceTo(piece, point));
        }
        if (distance <= 0) {
            return index;
        }
        // A click in a hole takes the object around it, unless something lies there.
        if (physics::encloses(outlineOf(level.objects[index], rules), point)) {
            distance = 0;
        }
        if (distance <= reach && (!nearest || distance < reach)) {
            reach = distance;
            nearest = index;
        }
    }
    return nearest;
}

Selection objectsTouching(const Level& level, const Box& area, const RuleSet& rules)
{
    const Box solid = area.grown(1e-6);
    const physics::Pieces band =
        physics::piecesOf({.width = solid.width(), .height = solid.height()}, {solid.centre()});
    Selection selection;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (physics::penetration(band, piecesOf(level.objects[index], rules)) > 0) {
            selection.push_back(index);
        }
    }
    return selection;
}

void translate(Level& level, const Selection& selection, Vec2 offset)
{
    for (const int index : selection) {
        moveBy(level.objects[index], offset);
    }
}

void rotate(Level& level, const Selection& selection, double degrees, const RuleSet& rules)
{
    const Vec2 pivot = selection.size() == 1 ? level.objects[selection.front()].pose.position
                                             : boundsOf(level, selection, rules).centre();
    const Vec2 axis{std::cos(physics::toRadians(degrees)), std::sin(physics::toRadians(degrees))};
    for (const int index : selection) {
        LevelObject& object = level.objects[index];
        const Vec2 arm = object.pose.position - pivot;
        moveBy(object, axis * arm.x + axis.perpendicular() * arm.y - arm);
        object.pose.rotation = physics::tidiedAngle(object.pose.rotation + degrees);
    }
}

void mirror(Level& level, const Selection& selection, Axis axis, const RuleSet& rules)
{
    const Vec2 middle = boundsOf(level, selection, rules).centre();
    for (const int index : selection) {
        LevelObject& object = level.objects[index];
        const Box before = boundsOf(object, rules);
        // The game cannot flip a sprite. A right triangle's image is itself turned by a quarter;
        // boxes and round things need no turning over.
        const physics::Form form = physics::shapeOf(object, rules).form;
        const bool hasTop = form != physics::Form::Box && form != physics::Form::Round;
        const double turn =
            (form == physics::Form::RightTriangle ? 90 : 0) + (hasTop && axis == Axis::Y ? 180 : 0);
        object.pose.rotation = physics::tidiedAngle(turn - object.pose.rotation);

        // A lopsided outline is not quite its own image, so it is centred on that. One that
        // stays the right way up keeps its foot.
        const Box image =
            before.shifted(along(axis, 2 * (middle - before.centre()).dot(along(axis, 1))));
        const Box turned = boundsOf(object, rules);
        const auto beyondRounding = [](double way) { return std::abs(way) < 1e-9 ? 0 : way; };
        moveBy(object, {beyondRounding(image.x.centre() - turned.x.centre()),
                        beyondRounding(axis == Axis::X ? image.y.low - turned.y.low
                                                       : image.y.centre() - turned.y.centre())});
    }
}

void align(Level& level, const Selection& selection, Alignment alignment, const RuleSet& rules)
{
    const Axis axis = alignment <= Alignment::Right ? Axis::X : Axis::Y;
    const double share = (static_cast<int>(alignment) % 3) / 2.0;
    const auto edgeOf = [&](const Box& box) {
        return std::lerp(along(axis, box).low, along(axis, box).high, share);
    };
    const double target = edgeOf(boundsOf(level, selection, rules));
    for (const Selection& unit : unitsOf(level, selection)) {
        translate(level, unit, along(axis, target - edgeOf(boundsOf(level, unit, rules))));
    }
}

void distribute(Level& level, const Selection& selection, Axis axis, const RuleSet& rules)
{
    std::vector<Selection> order = unitsOf(level, selection);
    if (order.size() < 3) {
        return;
    }
    const auto spanOf = [&](const Selection& unit) {
        return along(axis, boundsOf(level, unit, rules));
    };
    std::ranges::stable_sort(order, {},
                             [&](const Selection& unit) { return spanOf(unit).centre(); });
    double spare = spanOf(order.back()).high - spanOf(order.front()).low;
    for (const Selection& unit : order) {
        spare -= spanOf(unit).length();
    }
    const double gap = spare / static_cast<double>(order.size() - 1);
    for (std::size_t rank = 1; rank + 1 < order.size(); ++rank) {
        translate(level, order[rank],
                  along(axis, spanOf(order[rank - 1]).high + gap - spanOf(order[rank]).low));
    }
}

void retype(Level& level, const Selection& selection, physics::ObjectKind kind,
            const std::string& type, const RuleSet& rules)
{
    for (const int index : selection) {
        if (LevelObject& object = level.objects[index];
            object.kind == kind && object.type != type) {
            const double foot = boundsOf(object, rules).y.low;
            object.type = type;
            moveBy(object, {0, foot - boundsOf(object, rules).y.low});
        }
    }
}

void setMaterial(Level& level, const Selection& selection, const std::string& material)
{
    for (const int index : selection) {
        if (level.objects[index].kind == physics::ObjectKind::Block) {
            level.objects[index].material = material;
        }
    }
}

void stretch(LevelObject& platform, Vec2 side, Vec2 offset, const RuleSet& rules)
{
    constexpr double thinnest = 0.1;
    const double angle = physics::toRadians(platform.pose.rotation);
    const Vec2 axis{std::cos(angle), std::sin(angle)};
    const Vec2 outward = axis * side.x + axis.perpendicular() * side.y;
    double& scale = side.x != 0 ? platform.scale.x : platform.scale.y;
    const double unit = side.x != 0 ? rules.platform.width : rules.platform.height;
    const double before = std::abs(scale) * unit;
    scale = std::max(thinnest, before + offset.dot(outward)) / unit;
    platform.scale = physics::tidied(platform.scale);
    moveBy(platform, outward * ((scale * unit - before) / 2));
}

Selection append(Level& level, const std::vector<LevelObject>& objects)
{
    Selection added;
    for (const LevelObject& object : objects) {
        added.push_back(static_cast<int>(level.objects.size()));
        level.objects.push_back(object);
    }
    return added;
}

void remove(Level& level, const Selection& selection)
{
    std::vector<LevelObject> kept;
    for (int index = 0; index < std::ssize(level.objects); ++index) {
        if (!std::ranges::binary_search(selection, index)) {
            kept.push_back(std::move(level.objects[index]));
        }
    }
    level.objects = std::move(kept);
}

std::vector<LevelObject> copiesOf(const Level& level, const Selection& selection)
{
    std::vector<LevelObject> copies;
    for (const int index : selection) {
        copies.push_back(level.objects[index]);
    }
    return copies;
}

} // namespace topple::editing
