// The deceptions that are about what lies between a bird and the pigs.

#include "generator/procedural/deceptive/templates.h"
#include "generator/survey/survey.h"
#include "physics/play/turn.h"

namespace topple::procedural {
namespace {

constexpr double wallThickness = 0.3;

bool isPlain(const EntityPick& pick)
{
    return pick.bird->power == physics::Power::None && !pick.strategy->tapShare && pick.tnt() == 0;
}

/// Where the fastest of the sender's blocks comes down through `height` beyond `edge`.
std::optional<double> landingOf(const Stage& stage, const physics::Shot& shot,
                                const editing::Selection& sender, double edge, double height)
{
    constexpr double slowestThatKills = 2.2;
    const physics::Game game(stage.level(), stage.rules());
    physics::Turn turn(game, game.start(stage.stop()), shot);
    while (!turn.isOver() && !stage.stop().stop_requested()) {
        turn.step();
        const std::vector<physics::ObjectState>& objects = turn.objects();
        for (const int object : sender) {
            const physics::ObjectState& now = objects[object];
            if (now.alive && now.pose.position.x > edge && now.pose.position.y < height &&
                now.velocity.length() > slowestThatKills) {
                return now.pose.position.x;
            }
        }
    }
    return std::nullopt;
}

/// Whether the pigs die without the bird touching any of the receiver first.
bool winsUntouched(const physics::Game& game, const physics::GameState& start,
                   const physics::Shot& shot, const editing::Selection& receiver)
{
    physics::Turn turn(game, start, shot, physics::Fidelity::UntilWon);
    while (!turn.isOver()) {
        turn.step();
    }
    return std::ranges::none_of(turn.events(), [&](const physics::GameEvent& event) {
        return event.kind == physics::GameEvent::Kind::Strike &&
               std::ranges::binary_search(receiver, event.object);
    });
}

bool isAnyPigReachable(const physics::Game& game, const physics::GameState& state)
{
    const survey::Scene scene(game, state);
    const survey::LineOfSight sight(scene);
    return std::ranges::any_of(scene.all(physics::ObjectKind::Pig), [&](int pig) {
        return sight.exposureOf(pig) == survey::Exposure::Reachable;
    });
}

} // namespace

std::optional<Deception> stageRolling(Stage& stage)
{
    const std::optional<EntityPick> sender = stage.cast([](const EntityPick& it) {
        return isPlain(it) && it.pigs() == 0 && it.interaction->ejectionSpeed > 1 &&
               it.bounds.height() < 2.8 && it.bounds.width() < 2.5;
    });
    const std::optional<EntityPick> receiver = stage.cast([&](const EntityPick& it) {
        return isPlain(it) && it.solvesAtOnce() && it.strategy->arc == physics::Arc::High &&
               it.pigs() <= 2 && it.bounds.height() < 2 &&
               stage.waysToSolve(*it.entity, *it.bird) >= 4;
    });
    if (!sender || !receiver) {
        return std::nullopt;
    }
    const double along = stage.random().between(1.5, 4.5);
    const Vec2 perch =
        stage.at(along, receiver->bounds.height() + stage.random().between(1.3, 2.2));
    const double edge = perch.x + sender->bounds.x.high + 0.05;
    const double ground = stage.rules().world.groundY;
    const double roof = perch.y + sender->bounds.height() + 0.6;
    stage.addTerrain({{perch.x + sender->bounds.x.low - 0.3, edge}, {ground, perch.y}});
    stage.addTerrain({{edge - 0.3, edge + 6}, {roof, roof + wallThickness}});
    const editing::Selection senderObjects = stage.put(*sender, perch, false);
    stage.addBird(*sender->bird);
    const physics::Shots shots = stage.aim({{*sender, senderObjects}});

    const std::optional<double> landing =
        landingOf(stage, shots.front(), senderObjects, edge, ground + receiver->bounds.height());
    const auto pig = std::ranges::find(receiver->entity->objects, physics::ObjectKind::Pig,
                                       &physics::LevelObject::kind);
    const double x = landing.value_or(edge) - pig->pose.position.x;
    if (x + receiver->bounds.x.low < edge + 0.05 || x + receiver->bounds.x.high > edge + 6) {
        return std::nullopt;
    }
    const editing::Selection receiverObjects = stage.put(*receiver, {x, ground});
    return Deception{
        Trick::Rolling, stage.level(), shots,
        [shots, receiverObjects](const physics::Game& game, const physics::GameState& start) {
            return !isAnyPigReachable(game, start) &&
                   winsUntouched(game, start, shots.front(), receiverObjects);
        }};
}

std::optional<Deception> stageClearing(Stage& stage)
{
    // A bird goes straight through anything lighter.
    constexpr double leastArea = 1.8;
    const std::optional<EntityPick> obstacle = stage.cast([&](const EntityPick& it) {
        return isPlain(it) && it.pigs() == 0 && it.bounds.height() > 1.8 &&
               it.interaction->heightLeft < 0.55 && it.blockArea(stage.rules()) > leastArea;
    });
    const std::optional<EntityPick> obstructed = stage.cast([&](const EntityPick& it) {
        return obstacle && isPlain(it) && it.solvesAtOnce() &&
               it.strategy->arc == physics::Arc::Low &&
               it.bounds.height() < obstacle->bounds.height() - 0.2;
    });
    if (!obstacle || !obstructed) {
        return std::nullopt;
    }
    // On a plateau the birds come in flatter, and rubble can fall away into the gap.
    const double along = stage.random().between(1, 3.5);
    const Vec2 mouth = stage.at(along, stage.random().between(1, 2.4));
    const double entrance = mouth.x + obstacle->bounds.x.high + stage.random().between(0.9, 1.8);
    const Vec2 lair{entrance + 0.5 - obstructed->bounds.x.low, mouth.y};
    const double back = lair.x + obstructed->bounds.x.high + 0.4;
    const double roof =
        mouth.y + std::max(obstacle->bounds.height() - 0.1, obstructed->bounds.height() + 0.3);
    const double ground = stage.rules().world.groundY;
    stage.addTerrain({obstacle->bounds.x.grown(0.1).shifted(mouth.x), {ground, mouth.y}});
    stage.addTerrain({{entrance, back}, {ground, mouth.y}});
    stage.addTerrain({{back, back + wallThickness}, {ground, roof + wallThickness}});
    stage.addTerrain(
        {{mouth.x + obstacle->bounds.x.high + 0.3, back}, {roof, roof + wallThickness}});
    const editing::Selection obstacleObjects = stage.put(*obstacle, mouth, false);
    const editing::Selection pigObjects = stage.put(*obstructed, lair, false);
    stage.addBird(*obstacle->bird);
    stage.addBird(*obstructed->bird);
    const physics::Shots shots =
        stage.aim({{*obstacle, obstacleObjects}, {*obstructed, pigObjects}});
    return Deception{
        Trick::Clearing, stage.level(), shots,
        [shots, stop = stage.stop()](const physics::Game& game, const physics::GameState& start) {
            const physics::GameState cleared = game.play(start, shots.front());
            const physics::GameState uncleared = game.play(start, shots.back());
            return !isAnyPigReachable(game, start) &&
                   game.pigsLeft(cleared.objects) == std::ssize(game.pigs()) &&
                   game.pigsLeft(uncleared.objects) > 0 &&
                   !searchedShot(game.level(), game.pigs(), *game.birds().front(), game.rules(),
                                 stop);
        }};
}

} // namespace topple::procedural
