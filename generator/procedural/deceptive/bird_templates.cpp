// The deceptions that are about which bird to use where, and when to tap it.

#include "generator/agents/solver.h"
#include "generator/procedural/deceptive/hideouts.h"
#include "generator/procedural/deceptive/templates.h"

namespace topple::generator {
namespace {

/// The material of most of its area, by its place in the rule set.
int mainMaterialOf(const Entity& entity, const physics::RuleSet& rules)
{
    std::vector<double> areas(rules.materials.size());
    for (const physics::LevelObject& object : entity.objects) {
        if (const std::optional<physics::Body> body = physics::bodyOf(object, rules);
            body && body->material >= 0) {
            areas[body->material] += body->mass;
        }
    }
    return static_cast<int>(std::ranges::max_element(areas) - areas.begin());
}

bool isSpecialistFor(const Casting& casting, const physics::RuleSet& rules)
{
    return rules.damageFactor(*casting.bird, mainMaterialOf(*casting.entity, rules)) > 1;
}

/// Whether the first bird must go to the first objects: the second bird cannot solve those, and the
/// first cannot win alone.
bool needsTheFirstBird(const Selection& first, const physics::Game& game,
                       const std::stop_token& stop)
{
    return !searchedShot(game.level(), first, *game.birds()[1], game.rules(), stop) &&
           !searchedShot(game.level(), game.pigs(), *game.birds()[0], game.rules(), stop);
}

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
            if (confirm(game, start, other).isSolved) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

std::optional<Deception> stageStrength(Stage& stage)
{
    const physics::RuleSet& rules = stage.rules();
    // If plain shots at the pigs solve both, half of all players would win by luck.
    const auto plainWaysFor = [&](const Casting& it) {
        return stage.waysToSolve(*it.entity, *it.bird, portfolioSize);
    };
    const std::optional<Casting> weak = stage.cast([&](const Casting& it) {
        return it.solvesAtOnce() && it.tnt() == 0 && it.bird->power != physics::Power::Explode &&
               isSpecialistFor(it, rules);
    });
    const std::optional<Casting> strong = stage.cast([&](const Casting& it) {
        return weak && it.solvesAtOnce() && it.tnt() == 0 && it.bird != weak->bird &&
               isSpecialistFor(it, rules) && stage.waysToSolve(*it.entity, *weak->bird) == 0 &&
               std::min(plainWaysFor(it), plainWaysFor(*weak)) <= 1;
    });
    if (!weak || !strong) {
        return std::nullopt;
    }
    // The weak one is the nearer, and so the more tempting. The other is on a ledge, in plain
    // sight.
    const double nearAlong = stage.random().between(0.5, 2) - weak->bounds.x.low;
    const double farAlong =
        nearAlong + weak->bounds.x.high + stage.random().between(2.6, 3.8) - strong->bounds.x.low;
    const Selection weakObjects = stage.put(*weak, stage.at(nearAlong, 0));
    const Selection strongObjects =
        stage.put(*strong, stage.at(farAlong, std::min(2.4, weak->bounds.height()) *
                                                  stage.random().between(0.6, 1)));
    stage.addBird(*strong->bird);
    stage.addBird(*weak->bird);
    return Deception{Trick::Strength, stage.level(),
                     stage.aim({{*strong, strongObjects}, {*weak, weakObjects}}),
                     [strongObjects, stop = stage.stop()](const physics::Game& game,
                                                          const physics::GameState& /*start*/) {
                         return needsTheFirstBird(strongObjects, game, stop);
                     }};
}

std::optional<Deception> stageNonGreedy(Stage& stage)
{
    const std::vector<Hideout> hideouts = drawHideouts(stage);
    const std::optional<Casting> greedy = stage.cast([](const Casting& it) {
        return it.solvesAtOnce() && it.pigs() >= 2 && it.tnt() == 0 && it.bounds.height() < 2.6 &&
               (it.bird->power == physics::Power::None || it.bird->power == physics::Power::Split);
    });
    const std::optional<Casting> lean = stage.cast([&](const Casting& it) {
        return greedy && !hideouts.empty() && hideouts.front().suits(it) &&
               it.pigs() < greedy->pigs() && stage.waysToSolve(*greedy->entity, *it.bird) > 0;
    });
    if (!greedy || !lean) {
        return std::nullopt;
    }
    const Selection greedyObjects =
        stage.put(*greedy, stage.at(stage.random().between(0, 1.2) - greedy->bounds.x.high, 0));
    const Selection leanObjects = hideouts.front().build(*lean, stage);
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
    return deception;
}

std::optional<Deception> stageTapTime(Stage& stage)
{
    const std::vector<Hideout> hideouts = drawHideouts(stage);
    std::vector<std::pair<Casting, Selection>> hidden;
    for (const Hideout& hideout :
         std::span(hideouts).first(std::min<std::size_t>(hideouts.size(), 2))) {
        const std::optional<Casting> casting =
            stage.cast(std::bind_front(&Hideout::suits, hideout));
        if (!casting) {
            return std::nullopt;
        }
        hidden.emplace_back(*casting, hideout.build(*casting, stage));
        stage.addBird(*casting->bird);
    }
    // No fixed strategy gets into such places, so the solver finds the shots.
    physics::Shots shots;
    for (const auto& [casting, objects] : hidden) {
        shots.push_back(
            searchedShot(stage.level(), objects, *casting.bird, stage.rules(), stage.stop())
                .value_or(physics::Shot{}));
    }
    return shots.size() < 2 ? std::nullopt
                            : std::optional(Deception{Trick::TapTime, stage.level(), shots,
                                                      std::bind_front(hangsOnItsTaps, shots)});
}

} // namespace topple::generator
