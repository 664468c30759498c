// A bird that flies at the pigs clears whatever light thing is in its way, without knowing. So the
// door is too thick for that, and has the wall of the cave behind it.

#include "generator/procedural/deceptive/errands.h"
#include "generator/procedural/deceptive/stage.h"
#include "generator/procedural/deceptive/templates.h"
#include "generator/procedural/deceptive/trick_checks.h"
#include "generator/procedural/oriented_blocks.h"

namespace topple::procedural {
namespace {

constexpr double caveWall = 0.3;
constexpr double windowHeight = 1;
constexpr Interval doorHeights{1.5, 2.2};
constexpr Interval doorThickness{0.9, 1.4};
constexpr double widestPedestal = 2.2;
constexpr Interval pedestalHeights{1.2, 2.8};
constexpr int leastPlanks = 4;
constexpr int shotsPerDoor = 4;

/// The upright boxes of an entity, and the top of the highest.
struct Pedestal {
    Entity entity;
    Box bounds;
    Interval top;
};

std::optional<Pedestal> drawPedestal(const Stage& stage)
{
    const physics::RuleSet& rules = stage.rules();
    const auto pedestalOf = [&](const EntityPick& pick) {
        Pedestal pedestal;
        for (const physics::LevelObject& object : pick.entity->objects) {
            if (object.kind == physics::ObjectKind::Block &&
                physics::shapeOf(object, rules).form == physics::Form::Box &&
                std::remainder(object.pose.rotation, 90) == 0) {
                const Box bounds = editing::boundsOf(object, rules);
                pedestal.top = bounds.y.high > pedestal.bounds.y.high ? bounds.x : pedestal.top;
                pedestal.bounds = pedestal.bounds.hull(bounds);
                pedestal.entity.objects.push_back(object);
            }
        }
        return pedestal;
    };
    const std::optional<EntityPick> pick = stage.cast([&](const EntityPick& it) {
        if (it.bird->power != physics::Power::None || it.interaction->heightLeft > 0.5 ||
            it.bounds.width() > widestPedestal) {
            return false;
        }
        const Pedestal pedestal = pedestalOf(it);
        return pedestalHeights.contains(pedestal.bounds.height()) &&
               pedestal.top.length() > doorThickness.low;
    });
    return pick ? std::optional(pedestalOf(*pick)) : std::nullopt;
}

/// Planks on end, side by side.
struct Door {
    OrientedBlock plank;
    std::string material;
    int planks = 0;

    [[nodiscard]] double thickness(const physics::RuleSet& rules) const
    {
        return planks * (plank.width + rules.world.skin) - rules.world.skin;
    }
};

std::optional<Door> drawDoor(double widest, const Stage& stage)
{
    std::vector<Door> doors;
    for (const OrientedBlock& plank : orientedBlocksOf(stage.rules())) {
        const auto planks = static_cast<int>(std::min(widest, doorThickness.high) / plank.width);
        for (const physics::Material& material : stage.rules().materials) {
            if (doorHeights.contains(plank.height) && planks >= leastPlanks &&
                stage.palette().allows(material.name, plank.type)) {
                doors.push_back({plank, material.name, planks});
            }
        }
    }
    return doors.empty() ? std::nullopt : std::optional(stage.random().pick(doors));
}

void addDoor(const Door& door, Vec2 foot, Stage& stage)
{
    const physics::RuleSet& rules = stage.rules();
    const double pitch = door.plank.width + rules.world.skin;
    for (int index = 0; index < door.planks; ++index) {
        const Vec2 offset{(index - (door.planks - 1) / 2.0) * pitch, rules.world.skin};
        physics::LevelObject plank = door.plank.at(foot + offset, rules);
        plank.material = door.material;
        stage.add(plank);
    }
}

/// A room, and the passage that leads to it from the door.
struct Cave {
    Box room;
    double mouth = 0; ///< The x at which the passage begins.
    Interval window;  ///< The passage's height at its mouth.
    double sill = 0;  ///< The underside of the passage's floor, which overhangs the pedestal.
};

/// Its rock reaches down to `base`.
void addCave(const Cave& cave, double base, Stage& stage)
{
    const Box& room = cave.room;
    const Interval outside = room.x.grown(caveWall);
    const Interval lip{cave.mouth, cave.mouth + caveWall};
    stage.addTerrain({lip, {cave.window.high, room.y.high}});
    stage.addTerrain({lip, {cave.sill, cave.window.low}});
    stage.addTerrain({{cave.mouth, room.x.low}, {cave.sill, cave.sill + caveWall / 2}});
    stage.addTerrain({{outside.low, room.x.low}, {base, cave.sill}});
    stage.addTerrain({{room.x.high, outside.high}, {base, room.y.high}});
    stage.addTerrain({room.x, {base, room.y.low}});
    stage.addCap(Interval{cave.mouth, outside.high}.grown(0.15), room.y.high,
                 stage.random().between(0.5, 0.9));
}

/// Where the shot's bird is when it gets to this x.
Vec2 placeAt(double x, const physics::Shot& shot, const physics::Ballistics& ballistics)
{
    return std::ranges::min(ballistics.pathOf(shot), {},
                            [&](Vec2 point) { return std::abs(point.x - x); });
}

/// A shot at the pedestal after which `entering` wins.
std::optional<physics::Shot> findClearingShot(const editing::Selection& pedestal,
                                              const physics::Shot& entering, const Stage& stage)
{
    const physics::Game game = stage.gameWithPlainBirds(2);
    const physics::GameState start = game.start(stage.stop());
    const survey::Scene scene(game, start);
    for (int tried = 0; tried < shotsPerDoor; ++tried) {
        const Strategy strategy{Tactic::Blocks, physics::Arc::Low, stage.random().share()};
        const std::optional<physics::Shot> shot =
            shotOf(strategy, scene, *game.birds().front(), pedestal);
        if (shot && game.outcomeOf(game.replay(start, {*shot, entering}, stage.stop())) ==
                        physics::Outcome::Won) {
            return shot;
        }
    }
    return std::nullopt;
}

bool needsClearing(const Win& win)
{
    const physics::Game& game = win.game;
    const physics::Shots headOn(2, win.shots.back());
    return !isAnyPigInSight(win) &&
           game.pigsLeft(game.play(win.start, win.shots.front()).objects) ==
               std::ssize(game.pigs()) &&
           game.outcomeOf(game.replay(win.start, headOn)) != physics::Outcome::Won &&
           !solverKills(game.pigs(), *game.birds().front(), game, win.stop);
}

} // namespace

std::optional<Deception> stageClearing(Stage& stage)
{
    const physics::RuleSet& rules = stage.rules();
    const std::optional<Pedestal> pedestal = drawPedestal(stage);
    const std::optional<EntityPick> kept = stage.cast([](const EntityPick& it) {
        return it.isPlain() && it.solvesAtOnce() && it.strategy->tactic == Tactic::Pigs &&
               it.strategy->arc == physics::Arc::Low && it.pigs() == 1 && it.fitsInto(1.8, 2);
    });
    if (!pedestal || !kept) {
        return std::nullopt;
    }
    const Interval top = pedestal->top;
    const std::optional<Door> door = drawDoor(top.length(), stage);
    if (!door) {
        return std::nullopt;
    }
    const double doorTop = pedestal->bounds.height() + door->plank.height;
    const double mouth = top.centre() + door->thickness(rules) / 2 + 2 * rules.world.skin;
    // The pedestal needs room to fall into.
    const double front = pedestal->bounds.x.high + stage.random().between(0.7, 1.2);
    const double lair = front + stage.random().between(0.1, 0.8) - kept->bounds.x.low;
    const double back = lair + kept->bounds.x.high + 0.3;
    const Box room{{pedestal->bounds.x.low - 0.1, back + caveWall}, {0, doorTop + 1.3}};
    const Vec2 window{mouth + caveWall / 2, doorTop - 0.15 - windowHeight / 2};
    const std::optional<Vec2> floor = stage.claim({.room = room,
                                                   .heights = {0, 1.5},
                                                   .along = {0.1, 0.7},
                                                   .target = Vec2{0, pedestal->bounds.height()},
                                                   .arc = physics::Arc::Low});
    const physics::Ballistics ballistics(stage.level().slingshot, rules);
    const std::optional<physics::Shot> entering =
        floor ? ballistics.aimAt(*floor + window, physics::Arc::Low) : std::nullopt;
    if (!floor || !entering) {
        return std::nullopt;
    }
    // The pig goes where a bird that came through the window will be.
    const Vec2 lairFloor{floor->x + lair,
                         placeAt(floor->x + lair, *entering, ballistics).y - kept->firstPig().y};
    const Cave cave{
        .room = {Interval{front, back}.shifted(floor->x), {lairFloor.y, floor->y + doorTop + 0.4}},
        .mouth = floor->x + mouth,
        .window = Interval::around(floor->y + window.y, windowHeight),
        .sill = floor->y + pedestal->bounds.height() + cageSlack};
    if (lairFloor.y < floor->y + caveWall || lairFloor.y > cave.window.low ||
        lairFloor.y + kept->bounds.height() + cageSlack > cave.room.y.high) {
        return std::nullopt;
    }
    stage.underpin(room.x.shifted(floor->x), floor->y);
    addCave(cave, floor->y, stage);
    const editing::Selection pedestalObjects = stage.put(pedestal->entity, *floor);
    addDoor(*door, *floor + Vec2{top.centre(), pedestal->bounds.height()}, stage);
    stage.put(*kept, lairFloor);
    const physics::Shot second = physics::tidiedShot(*entering);
    const std::optional<physics::Shot> first = findClearingShot(pedestalObjects, second, stage);
    if (!first) {
        return std::nullopt;
    }
    stage.send(plainBirdOf(rules), {first});
    stage.send(plainBirdOf(rules), {second});
    return stage.finish(Trick::Clearing, needsClearing);
}

} // namespace topple::procedural
