#include "generator/analysis/first_shots.h"

#include "generator/agents/agents.h"
#include "generator/common/common.h"

namespace topple::analysis {

std::vector<FirstShot> chartFirstShots(const physics::Game& game, const physics::GameState& start,
                                       const std::stop_token& stop)
{
    constexpr int lowestAngle = -10;
    constexpr int highestAngle = 85;
    if (game.outcomeOf(start) != physics::Outcome::Open) {
        return {};
    }
    const agents::ShotPredictor predictor(survey::Scene(game, start));
    const physics::BirdType& bird = *game.birds().front();
    const agents::PerNode worth = agents::pigsIn(predictor.scene());
    const agents::Aiming aiming(predictor, bird, worth);

    std::vector<FirstShot> chart(highestAngle - lowestAngle + 1);
    common::forEachInParallel(static_cast<int>(chart.size()), [&](int index) {
        const physics::Shot shot = aiming.withBestTap({static_cast<double>(lowestAngle + index)});
        const physics::GameState after = game.play(start, shot, physics::Fidelity::Full, stop);
        chart[index] = {shot, game.pigsLeft(start.objects) - game.pigsLeft(after.objects),
                        game.scoreOf(after.objects) - game.scoreOf(start.objects)};
    });
    return chart;
}

} // namespace topple::analysis
