// The deceptions in which a bird kills nothing itself, but knocks something down. Each shoots
// first, and then puts the pigs where that has landed.

#include "generator/procedural/deceptive/stage.h"
#include "generator/procedural/deceptive/templates.h"
#include "generator/procedural/deceptive/trick_checks.h"
#include "physics/play/turn.h"

namespace topple::procedural {
namespace {

using physics::ObjectKind;

constexpr int shotsPerPerch = 5;
/// Of a perch, beyond what stands on it.
constexpr double perchBrink = 0.05;
/// Any hit drops something this near to the foot of a cliff.
constexpr double rubbleReach = 1;

/// A shot, and where what it knocked down has got to.
struct Fall {
    physics::Shot shot;
    Vec2 place;
};

/// Land with a perch on top and a sheer drop behind it. All is from the point of the floor under
/// the perch's origin.
struct CliffDef {
    Interval perch;
    double height;
    double spread; ///< Of its foot, towards the slingshot.
    double pitWidth;
    double roomHeight; ///< Of all that is to stand on it or above it.
};

struct Cliff {
    Vec2 floor;
    Interval pit;
};

/// On a site where a low shot gets to the entity, once that is put on the perch.
std::optional<Cliff> raiseCliff(const CliffDef& def, const EntityPick& perched, Stage& stage)
{
    const Box room{{def.perch.low - def.spread, def.perch.high + def.pitWidth},
                   {0, def.roomHeight}};
    const std::optional<Vec2> floor =
        stage.claim({.room = room,
                     .heights = {0, 1.5},
                     .along = {0.1, 0.8},
                     .target = Vec2{0, def.height + perched.bounds.height() / 2},
                     .arc = physics::Arc::Low});
    if (!floor) {
        return std::nullopt;
    }
    const Interval site = room.x.shifted(floor->x);
    const Interval top = def.perch.shifted(floor->x);
    stage.underpin(site, floor->y);
    stage.addLand({top, {floor->y, floor->y + def.height}}, {site.low, top.high});
    return Cliff{*floor, {top.high, site.high}};
}

/// Where a plain bird's shot at one of the blocks first sends a missile into `pit`, fast enough to
/// kill or to go off.
std::optional<Fall> findFall(const editing::Selection& objects, ObjectKind missile, const Box& pit,
                             const Stage& stage)
{
    constexpr double slowestThatKills = 2.2;
    const physics::Game game = stage.gameWithPlainBirds(1);
    const physics::Level& level = stage.level();
    const physics::GameState start = game.start(stage.stop());
    for (int tried = 0; tried < shotsPerPerch; ++tried) {
        const int block = stage.random().pick(objects);
        const double power = stage.random().chance(0.5) ? 1 : stage.random().between(0.75, 1);
        const std::optional<physics::Shot> shot =
            game.ballistics().aimAt(level.objects[block].pose.position, physics::Arc::Low, power);
        if (!shot || level.objects[block].kind != ObjectKind::Block) {
            continue;
        }
        for (physics::Turn turn(game, start, *shot);
             !turn.isOver() && !stage.stop().stop_requested(); turn.step()) {
            for (const int object : objects) {
                const physics::ObjectState& now = turn.objects()[object];
                if (level.objects[object].kind == missile && now.alive &&
                    pit.x.contains(now.pose.position.x) && pit.y.contains(now.pose.position.y) &&
                    now.velocity.length() > slowestThatKills) {
                    return Fall{*shot, now.pose.position};
                }
            }
        }
    }
    return std::nullopt;
}

/// Whether the pigs die without the bird touching any of the receiver first.
bool winsUntouched(const editing::Selection& receiver, const Win& win)
{
    physics::Turn turn(win.game, win.start, win.shots.front(), physics::Fidelity::UntilWon);
    while (!turn.isOver()) {
        turn.step();
    }
    return std::ranges::none_of(turn.events(), [&](const physics::GameEvent& event) {
        return event.kind == physics::GameEvent::Kind::Strike &&
               std::ranges::binary_search(receiver, event.object);
    });
}

} // namespace

std::optional<Deception> stageRolling(Stage& stage)
{
    const std::optional<EntityPick> sender = stage.cast([](const EntityPick& it) {
        return it.isPlain() && it.pigs() == 0 && it.interaction->ejectionSpeed > 1 &&
               it.fitsInto(2.5, 2.8);
    });
    const std::optional<EntityPick> receiver = stage.cast([](const EntityPick& it) {
        return it.isPlain() && it.solvesAtOnce() && it.strategy->tactic == Tactic::Pigs &&
               it.strategy->arc == physics::Arc::High && it.pigs() <= 2 && it.fitsInto(2.2, 2);
    });
    if (!sender || !receiver) {
        return std::nullopt;
    }
    common::Random& random = stage.random();
    const double height = receiver->bounds.height() + random.between(1.2, 2.4);
    const double spread = random.between(0, 0.5) * height;
    const double pitWidth = random.between(2.4, 4.2);
    const double roofHeight = random.between(0.35, 0.8);
    const Interval perch{sender->bounds.x.low - 0.3, sender->bounds.x.high + perchBrink};
    const double roof = height + sender->bounds.height() + 0.5;
    const std::optional<Cliff> cliff =
        raiseCliff({perch, height, spread, pitWidth, roof + roofHeight}, *sender, stage);
    if (!cliff) {
        return std::nullopt;
    }
    const Vec2 floor = cliff->floor;
    const Box pit{cliff->pit, {floor.y, floor.y + receiver->bounds.height()}};
    stage.addCap({floor.x + perch.low, pit.x.high}, floor.y + roof, roofHeight);
    const editing::Selection senderObjects = stage.put(*sender, floor + Vec2{0, height});
    const std::optional<Fall> fall = findFall(
        senderObjects, ObjectKind::Block, {{pit.x.low + rubbleReach, pit.x.high}, pit.y}, stage);
    if (!fall) {
        return std::nullopt;
    }
    const double x = fall->place.x - receiver->firstPig().x;
    if (x + receiver->bounds.x.low < pit.x.low + perchBrink ||
        x + receiver->bounds.x.high > pit.x.high) {
        return std::nullopt;
    }
    const editing::Selection receiverObjects = stage.put(*receiver, {x, floor.y});
    stage.send(plainBirdOf(stage.rules()), {fall->shot});
    return stage.finish(Trick::Rolling, [receiverObjects](const Win& win) {
        return !isAnyPigInSight(win) && winsUntouched(receiverObjects, win);
    });
}

std::optional<Deception> stageTntWeapon(Stage& stage)
{
    const std::optional<EntityPick> bomb = stage.cast(
        [](const EntityPick& it) { return it.pigs() == 0 && it.tnt() > 0 && it.fitsInto(1.8, 3); });
    const std::optional<EntityPick> caged = stage.cast([](const EntityPick& it) {
        return it.pigs() > 0 && it.tnt() == 0 && it.fitsInto(1.8, 1.8);
    });
    if (!bomb || !caged) {
        return std::nullopt;
    }
    common::Random& random = stage.random();
    const double roof = caged->bounds.height() + cageSlack + cageBar;
    const double height = roof + random.between(1.5, 2.6);
    const double spread = random.between(0, 0.4) * height;
    const double pitWidth = random.between(2.6, 4);
    const Interval perch = bomb->bounds.x.grown(perchBrink);
    const std::optional<Cliff> cliff =
        raiseCliff({perch, height, spread, pitWidth, height + bomb->bounds.height()}, *bomb, stage);
    if (!cliff) {
        return std::nullopt;
    }
    const Vec2 floor = cliff->floor;
    const Box pit{cliff->pit, {floor.y, floor.y + roof + stage.rules().tnt.shape.height / 2}};
    const editing::Selection bombObjects = stage.put(*bomb, floor + Vec2{0, height});
    const std::optional<Fall> fall = findFall(bombObjects, ObjectKind::Tnt, pit, stage);
    if (!fall) {
        return std::nullopt;
    }
    const Interval cage = caged->bounds.x.grown(cageSlack + cageBar);
    const double x = std::max(fall->place.x - caged->firstPig().x, pit.x.low - cage.low);
    if (x + cage.high > pit.x.high) {
        return std::nullopt;
    }
    stage.enclose(caged->bounds.shifted({x, floor.y}));
    stage.put(*caged, {x, floor.y});
    stage.send(plainBirdOf(stage.rules()), {fall->shot});
    return stage.finish(Trick::TntWeapon, needsItsTnt);
}

} // namespace topple::procedural
