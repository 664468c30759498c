#include "generator/procedural/deceptive/burrow.h"

namespace topple::procedural {
namespace {

/// Level land before the tunnel, on which the bird comes down.
constexpr double runway = 2;
constexpr double leastRock = 0.2;

} // namespace

std::optional<Burrow> addBurrow(const BurrowDef& def, Stage& stage)
{
    const physics::RuleSet& rules = stage.rules();
    common::Random& random = stage.random();
    const physics::BirdType& bird = plainBirdOf(rules);
    const physics::Shape& pig = def.pig.shape;
    const double ceiling = std::max(pig.height, bird.shape.height) + random.between(0.15, 0.4);
    const double summit = def.summit.value_or(ceiling + random.between(0.3, 0.6));
    // A host has blocks enough, and little room.
    const auto isProp = [](const EntityPick& it) {
        return it.pigs() == 0 && it.tnt() == 0 && it.fitsInto(2.2, 3);
    };
    const std::optional<EntityPick> prop =
        stage.host() == nullptr ? stage.cast(isProp) : std::nullopt;
    const Box propBounds = prop ? prop->bounds : Box{};
    const physics::Arc arc = random.chance(0.7) ? physics::Arc::Low : physics::Arc::High;
    if (summit < ceiling + leastRock) {
        return std::nullopt;
    }
    // From the first pig, at 0.
    const double pitch = pig.width + 0.1;
    const double mouth = -random.between(1.8, 3.4);
    const double end = (def.pigs - 0.5) * pitch + 0.25;
    const double propAt = rules.tnt.shape.width / 2 + random.between(0.2, 0.7) - propBounds.x.low;
    const Interval top{mouth * random.between(0.3, 0.7), propAt + propBounds.x.high + 0.2};
    const double back = std::max(top.high, end + leastRock) + random.between(0, 1);
    const Vec2 landing{mouth - random.between(0.4, runway - 0.4), bird.shape.height / 2};
    const Box room{{mouth - runway, back},
                   {0, summit + std::max(propBounds.height(), rules.tnt.shape.height)}};
    const physics::Ballistics ballistics(stage.level().slingshot, rules);
    const auto isSummitInRange = [&](Vec2 floor) {
        return ballistics.aimAt(floor + Vec2{0, summit + 1}, physics::Arc::Low).has_value();
    };
    const std::optional<Vec2> floor = stage.claim({.room = room,
                                                   .heights = {0, 1.5},
                                                   .along = {0, 0.6},
                                                   .target = landing,
                                                   .arc = arc,
                                                   .works = isSummitInRange});
    const std::optional<physics::Shot> shot =
        floor ? ballistics.aimAt(*floor + landing, arc) : std::nullopt;
    if (!floor || !shot) {
        return std::nullopt;
    }
    stage.underpin(room.x.shifted(floor->x), floor->y);
    stage.addTerrain(Box{{end, back}, {0, ceiling}}.shifted(*floor));
    stage.addLand(Box{top, {ceiling, summit}}.shifted(*floor),
                  Interval{mouth, back}.shifted(floor->x));
    Burrow burrow{.summit = *floor + Vec2{0, summit}, .shot = physics::tidiedShot(*shot)};
    for (int index = 0; index < def.pigs; ++index) {
        burrow.pigs.push_back(static_cast<int>(stage.level().objects.size()));
        stage.stand(physics::ObjectKind::Pig, def.pig, *floor + Vec2{index * pitch, 0});
    }
    if (prop) {
        stage.put(*prop, burrow.summit + Vec2{propAt, 0});
    }
    stage.keepClear(laneOf(burrow.shot, ballistics, {room.shifted(*floor)}));
    return agents::seemsReliable(stage.gameWithPlainBirds(1), {burrow.shot},
                                 {.games = 3, .stop = stage.stop()})
               ? std::optional(burrow)
               : std::nullopt;
}

} // namespace topple::procedural
