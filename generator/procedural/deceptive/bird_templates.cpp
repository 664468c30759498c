// The deceptions that hide pigs where only one bird's power gets at them.

#include "generator/agents/agents.h"
#include "generator/procedural/deceptive/hideouts.h"
#include "generator/procedural/deceptive/templates.h"
#include "physics/world/bird_queue.h"

namespace topple::procedural {
namespace {

bool hangsOnItsTaps(const physics::Shots& shots, const physics::Game& game,
                    const physics::GameState& start)
{
    constexpr double leastDifference = 0.25; // Seconds.
    if (!shots[0].tap || !shots[1].tap ||
        std::abs(shots[0].tap.value_or(0) - shots[1].tap.value_or(0)) < leastDifference) {
        return false;
    }
    // Neither shot works untapped, or with the other's time.
    for (std::size_t index = 0; index < 2; ++index) {
        for (const std::optional<double> tap : {std::optional<double>(), shots[1 - index].tap}) {
            physics::Shots other = shots;
            other[index].tap = tap;
            if (agents::confirm(game, start, other).isSolved) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

std::optional<Deception> stageNonGreedy(Stage& stage)
{
    const std::vector<Hideout> hideouts = drawHideouts(stage);
    const std::optional<EntityPick> greedy = stage.cast([](const EntityPick& it) {
        return it.solvesAtOnce() && it.pigs() >= 2 && it.tnt() == 0 && it.bounds.height() < 2.6 &&
               (it.bird->power == physics::Power::None || it.bird->power == physics::Power::Split);
    });
    const std::optional<EntityPick> lean = stage.cast([&](const EntityPick& it) {
        return greedy && !hideouts.empty() && hideouts.front().suits(it) &&
               it.pigs() < greedy->pigs() && stage.waysToSolve(*greedy->entity, *it.bird) > 0;
    });
    if (!greedy || !lean) {
        return std::nullopt;
    }
    const editing::Selection greedyObjects =
        stage.put(*greedy, stage.at(stage.random().between(0, 1.2) - greedy->bounds.x.high, 0));
    const editing::Selection leanObjects = hideouts.front().build(*lean, stage);
    stage.addBird(*greedy->bird);
    const physics::Shot second = stage.aim({{*greedy, greedyObjects}}).front();
    const std::optional<physics::Shot> first =
        searchedShot(stage.level(), leanObjects, *lean->bird, stage.rules(), stage.stop());
    Deception deception{
        Trick::NonGreedy,
        stage.level(),
        {first.value_or(physics::Shot{}), second},
        [=, stop = stage.stop()](const physics::Game& game, const physics::GameState& /*start*/) {
            return searchedShot(game.level(), greedyObjects, *game.birds()[0], game.rules(),
                                stop) &&
                   needsTheFirstBird(leanObjects, game, stop);
        }};
    deception.level.birds = {{lean->bird->name}, {greedy->bird->name}};
    physics::makeRoomForBirds(deception.level, stage.rules());
    return deception;
}

std::optional<Deception> stageTapTime(Stage& stage)
{
    const std::vector<Hideout> hideouts = drawHideouts(stage);
    std::vector<std::pair<EntityPick, editing::Selection>> hidden;
    for (const Hideout& hideout :
         std::span(hideouts).first(std::min<std::size_t>(hideouts.size(), 2))) {
        const std::optional<EntityPick> pick =
            stage.cast(std::bind_front(&Hideout::suits, hideout));
        if (!pick) {
            return std::nullopt;
        }
        hidden.emplace_back(*pick, hideout.build(*pick, stage));
        stage.addBird(*pick->bird);
    }
    // No fixed strategy gets into such places, so the solver finds the shots.
    physics::Shots shots;
    for (const auto& [pick, objects] : hidden) {
        shots.push_back(
            searchedShot(stage.level(), objects, *pick.bird, stage.rules(), stage.stop())
                .value_or(physics::Shot{}));
    }
    return shots.size() < 2 ? std::nullopt
                            : std::optional(Deception{Trick::TapTime, stage.level(), shots,
                                                      std::bind_front(hangsOnItsTaps, shots)});
}

} // namespace topple::procedural
