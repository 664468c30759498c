#include "generator/layout/moving.h"

#include "generator/editing/editing.h"
#include "generator/survey/survey.h"
#include "physics/play/rest_check.h"
#include "physics/world/body.h"

#include <numeric>

namespace topple::layout {
namespace {

void mirrorAbout(double axis, BuiltStructure& built, const physics::RuleSet& rules)
{
    physics::Level level = physics::emptyLevel(rules);
    level.objects = built.objects;
    editing::Selection all(level.objects.size());
    std::iota(all.begin(), all.end(), 0);
    const double middle = editing::boundsOf(level, all, rules).x.centre();
    editing::mirror(level, all, editing::Axis::X, rules);
    editing::translate(level, all, {2 * (axis - middle), 0});

    const auto footprint = [&](const physics::LevelObject& object) {
        return survey::footprintOf(object, rules).value_or(Box{});
    };
    for (furnishing::BuiltObject& record : built.records) {
        const auto object =
            std::ranges::find_if(built.objects, [&](const physics::LevelObject& it) {
                return survey::isSamePlace(footprint(it), record.box);
            });
        if (object != built.objects.end()) {
            record.box = footprint(level.objects[object - built.objects.begin()]);
        } else {
            record.box.x = {2 * axis - record.box.x.high, 2 * axis - record.box.x.low};
        }
    }
    built.objects = level.objects;

    // Some blocks are not quite their own mirror images, so what stood may now not.
    editing::translate(level, all, {-axis, -built.structure.placement.lift});
    if (!built.structure.isLand && !physics::isAtRest(level, rules)) {
        built.structure.need = building::Need::FreshStart;
    }
}

} // namespace

void follow(BuiltStructure& built, const sketch::Transform& by, const building::SheetFrame& frame,
            const physics::RuleSet& rules)
{
    const sketch::Rect before = boundsOf(built.structure, {.parts = {built.parts}});
    const sketch::Rect after = by.map(before);
    building::Placement& placement = built.structure.placement;
    if (by.isMirrored && !built.objects.empty()) {
        mirrorAbout(building::SheetMapping(placement, rules).boxInWorld(before).x.centre(), built,
                    rules);
    }
    const sketch::Point way{after.x + after.width / 2 - before.x - before.width / 2,
                            after.bottom() - before.bottom()};
    built.shift(physics::tidied(Vec2{way.x, -way.y} * frame.scale));
    placement.originX -= way.x * placement.scale.x;
    placement.groundOnSheet += way.y;
    for (sketch::PartRegister::Entry& part : built.parts) {
        for (sketch::Rect& piece : part.pieces) {
            piece = by.map(piece);
        }
    }
}

} // namespace topple::layout
