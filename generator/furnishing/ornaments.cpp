#include "generator/furnishing/ornaments.h"

#include "generator/furnishing/spot_ranking.h"

namespace topple::furnishing {
namespace {

/// The paper fills every place, which buries a small structure.
constexpr int blocksPerOrnament = 6;

struct OrnamentPlaces {
    physics::LevelObject object;
    std::vector<Box> boxes;
};

} // namespace

void addOrnaments(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
                  LoadLimit limit)
{
    const survey::Scene scene(piece.level, rules);
    const survey::Supports supports(scene);
    const bool isDrawn = piece.isDrawn();
    // Under a roof, an ornament leaves the drawn outline as it is.
    const auto suits = [&](const Box& box, const Seat& seat) {
        return isDrawn ? survey::isRoofed(scene, {box.x.low, box.y.centre()}) &&
                             survey::isRoofed(scene, {box.x.high, box.y.centre()})
                       : scene[seat.floor].isBlock() || protectionAt(box, scene, supports) > 0;
    };
    std::vector<OrnamentPlaces> kinds;
    const auto addKind = [&](const std::string& type, const physics::Shape& shape,
                             double rotation) {
        if (!physics::canStand(shape, rotation)) {
            return;
        }
        OrnamentPlaces& kind =
            kinds.emplace_back(OrnamentPlaces{{.type = type, .pose = {.rotation = rotation}}});
        const Seating seating(scene, shape, {.rotation = rotation, .isSnug = isDrawn});
        for (const Seat& seat : seating.firmSeats(supports, limit != LoadLimit::FirmSeats)) {
            std::ranges::copy_if(
                seating.spotsOn(seat), std::back_inserter(kind.boxes),
                [&](const Box& box) { return !def.refuses(box) && suits(box, seat); });
        }
    };
    for (const physics::BlockType& type : rules.blocks) {
        if (type.shape.form != physics::Form::Box && def.palette.allows(type, rules)) {
            addKind(type.name, type.shape, 0);
            if (type.shape.form == physics::Form::RightTriangle) {
                addKind(type.name, type.shape, 90);
            }
        }
    }

    common::Random random = def.randomFor(Pass::Ornaments);
    for (int left = 1 + piece.level.count(physics::ObjectKind::Block) / blocksPerOrnament; left > 0;
         --left) {
        std::erase_if(kinds, [](const OrnamentPlaces& kind) { return kind.boxes.empty(); });
        if (kinds.empty()) {
            return;
        }
        auto [object, boxes] = random.pick(kinds);
        const Box box = random.pick(boxes);
        object.material =
            def.palette.materialFor(object.type, def.palette.drawMaterial(rules, random), rules);
        object.pose = poseIn(box, physics::shapeOf(object, rules), object.pose.rotation);
        piece.add(object, Role::Ornament, rules);
        Box taken = box.grown(contactClearance);
        if (isDrawn) {
            // A second one would clutter the room.
            taken = taken.hull(survey::roomAround(scene, box.centre()).value_or(box));
        }
        for (OrnamentPlaces& kind : kinds) {
            std::erase_if(kind.boxes, [&](const Box& other) { return other.overlaps(taken); });
        }
    }
}

} // namespace topple::furnishing
