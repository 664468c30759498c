#include "tests/support/world_sheet.h"

#include "generator/editing/editing.h"
#include "physics/world/body.h"
#include "sketch/stroke_editing.h"
#include "tests/support/corpus.h"

#include <numbers>

namespace topple::testing {
namespace {

/// As the editor's pen is at its first zoom, in the sheet's units.
constexpr double worldPenWidth = 3;

} // namespace

WorldSheet::WorldSheet() : sheet{.level = physics::emptyLevel(gameRules())} {}

sketch::Point WorldSheet::onSheet(physics::Vec2 point) const
{
    return sheet.frame.mapping(gameRules())
        .toSheet(point + physics::Vec2{0, sheet.frame.placement().offset(gameRules()).y});
}

physics::Box WorldSheet::draw(const doodles::Strokes& strokes, physics::Vec2 foot, double size)
{
    const sketch::Rect extent = sketch::extentOf({.strokes = strokes});
    const sketch::Transform onto =
        sketch::Transform{{-extent.x - extent.width / 2, -extent.bottom()}}.then(
            {onSheet(foot), size / sheet.frame.scale / std::max(extent.width, extent.height)});
    for (const sketch::Stroke& stroke : strokes) {
        sheet.drawing.strokes.push_back({onto.map(stroke.points), worldPenWidth, stroke.pen});
    }
    return sheet.frame.aboveGround(onto.map(extent));
}

void WorldSheet::drawLand(const std::vector<physics::Vec2>& points)
{
    sketch::Stroke stroke{{}, worldPenWidth, sketch::terrainPen};
    for (const physics::Vec2 point : points) {
        stroke.points.push_back(onSheet(point));
    }
    sheet.drawing.strokes.push_back(std::move(stroke));
}

void WorldSheet::drawHill(double middle, double width, double height)
{
    std::vector<physics::Vec2> points;
    for (int step = -20; step <= 20; ++step) {
        points.push_back(
            {middle + width * step / 40, 0.1 + height * std::cos(std::numbers::pi * step / 40)});
    }
    drawLand(points);
}

void WorldSheet::drawIsland(physics::Vec2 top, double width)
{
    std::vector<physics::Vec2> points;
    for (int degrees = 0; degrees <= 345; degrees += 15) {
        const double rise = std::sin(physics::toRadians(degrees));
        points.push_back(top + physics::Vec2{width / 2 * std::cos(physics::toRadians(degrees)),
                                             rise * (rise > 0 ? 0.2 : 0.9) - 0.2});
    }
    drawLand(points);
}

void WorldSheet::stamp(sketch::StampKind kind, physics::Vec2 at)
{
    sheet.drawing.stamps.push_back({kind, onSheet(at)});
}

building::Build WorldSheet::build(int candidates, int focus)
{
    reading = layout::readSheet(sheet, gameRules(), settings, &reading);
    building::Build built = layout::buildSheet(sheet, reading, gameRules(), settings, focus,
                                               {.candidates = candidates});
    if (!built.candidates.empty()) {
        sheet.level = built.candidates[built.preferred].level;
        sheet.memory = built.candidates[built.preferred].memory;
    }
    return built;
}

layout::StructureInfo WorldSheet::structureAt(double x) const
{
    std::vector<layout::StructureInfo> all = layout::structuresOf(sheet, gameRules());
    std::erase_if(all,
                  [](const layout::StructureInfo& it) { return it.isLand || it.objects.empty(); });
    const auto nearest = std::ranges::min_element(all, {}, [&](const layout::StructureInfo& it) {
        return std::abs(editing::boundsOf(sheet.level, it.objects, gameRules()).x.centre() - x);
    });
    return nearest == all.end() ? layout::StructureInfo{} : *nearest;
}

physics::Level WorldSheet::levelAt(double x) const
{
    return {.objects = editing::copiesOf(sheet.level, structureAt(x).objects)};
}

physics::Box WorldSheet::hullAt(double x) const
{
    std::vector<physics::Box> boxes;
    for (const physics::LevelObject& object : levelAt(x).objects) {
        if (object.kind == physics::ObjectKind::Block ||
            object.kind == physics::ObjectKind::Platform) {
            boxes.push_back(editing::boundsOf(object, gameRules()));
        }
    }
    return physics::hullOf(boxes).shifted({0, -gameRules().world.groundY});
}

} // namespace topple::testing
