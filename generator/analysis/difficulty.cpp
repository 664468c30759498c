#include "generator/analysis/difficulty.h"

#include "generator/agents/aiming.h"
#include "generator/parallel.h"

namespace topple::generator {

std::vector<Solution> winsOf(const AgentKind& kind, const physics::Game& game,
                             const physics::GameState& start, const RatingDef& def)
{
    const std::unique_ptr<Agent> agent = kind.make({game, start, def.seed, def.stop, def.model});
    std::vector<Solution> plays(def.attempts);
    forEachInParallel(def.attempts, [&](int index) {
        plays[index] = attempt(*agent, game, start,
                               {.seed = subSeed(def.seed, index),
                                .noise = def.noise,
                                .fidelity = def.fidelity,
                                .stop = def.stop});
    });
    std::erase_if(plays, [](const Solution& play) { return !play.isSolved; });
    return plays;
}

Rating rate(const AgentKind& kind, const physics::Game& game, const physics::GameState& start,
            const RatingDef& def)
{
    const std::vector<Solution> plays = winsOf(kind, game, start, def);
    const auto wins = static_cast<double>(plays.size());
    Rating rating{kind.name, wins / def.attempts};
    for (const Solution& play : plays) {
        rating.scoreRate += play.score / std::max(1.0, 1.0 * game.highestScore() * def.attempts);
        rating.birdsToWin =
            rating.birdsToWin.value_or(0) + static_cast<double>(play.shots.size()) / wins;
    }
    return rating;
}

std::vector<FirstShot> chartFirstShots(const physics::Game& game, const physics::GameState& start,
                                       const std::stop_token& stop)
{
    constexpr int lowestAngle = -10;
    constexpr int highestAngle = 85;
    if (game.outcomeOf(start) != physics::Outcome::Open) {
        return {};
    }
    const Forecast forecast(Scene(game, start));
    const physics::BirdType& bird = *game.birds().front();
    const ByThing worth = pigsIn(forecast.scene());
    const Aiming aiming(forecast, bird, worth);

    std::vector<FirstShot> chart(highestAngle - lowestAngle + 1);
    forEachInParallel(static_cast<int>(chart.size()), [&](int index) {
        const physics::Shot shot = aiming.withBestTap({static_cast<double>(lowestAngle + index)});
        const physics::GameState after = game.play(start, shot, physics::Fidelity::Full, stop);
        chart[index] = {shot, game.pigsLeft(start.objects) - game.pigsLeft(after.objects),
                        game.scoreOf(after.objects) - game.scoreOf(start.objects)};
    });
    return chart;
}

} // namespace topple::generator
