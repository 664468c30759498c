#include "generator/analysis/first_shots.h"

#include "generator/agents/aiming.h"
#include "generator/parallel.h"

namespace topple::generator {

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
