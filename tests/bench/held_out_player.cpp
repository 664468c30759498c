#include "tests/bench/held_out_player.h"

#include "generator/common/common.h"
#include "generator/survey/survey.h"
#include "physics/play/continuous_game.h"
#include "tests/bench/report.h"

#include <algorithm>

namespace topple::bench {
namespace {

physics::Shot shotAtLeftmostPig(const physics::Game& game, const physics::GameState& state,
                                common::Random& random)
{
    const survey::Scene scene(game, state);
    const survey::LineOfSight sight(scene);
    const int pig = std::ranges::min(scene.all(physics::ObjectKind::Pig), {},
                                     [&](int node) { return scene[node].centre().x; });
    const auto coverOn = [&](physics::Arc arc) {
        const std::vector<int> obstacles = sight.obstaclesTo(pig, arc).value_or(std::vector<int>());
        return std::pair(!obstacles.empty() && scene[obstacles.back()].body.isFixed(),
                         obstacles.size());
    };
    const physics::Arc arc = std::ranges::min({physics::Arc::Low, physics::Arc::High}, {}, coverOn);
    physics::Shot shot =
        scene.ballistics().aimAt(scene[pig].centre(), arc).value_or(physics::Shot{});
    if (game.birds()[state.birdsUsed]->power != physics::Power::Explode) {
        shot.tap =
            random.between(0.8, 0.95) * scene.ballistics().timeTo(scene[pig].centre().x, shot);
    }
    shot.angle += random.between(-1.5, 1.5);
    return physics::tidiedShot(shot);
}

} // namespace

double heldOutWinRate(const physics::Level& level, const physics::RuleSet& rules)
{
    constexpr double patience = 3; // Seconds.
    std::vector<double> wins(12);
    common::forEachInParallel(static_cast<int>(wins.size()), [&](int index) {
        common::Random random(1000 + index);
        const physics::Game game = physics::Game(level, rules).reloaded(random.seed());
        physics::ContinuousGame world(game);
        while (game.outcomeOf(world.state()) == physics::Outcome::Open) {
            world.play(shotAtLeftmostPig(game, world.state(), random), patience);
        }
        wins[index] = game.outcomeOf(world.state()) == physics::Outcome::Won ? 1 : 0;
    });
    return mean(wins);
}

} // namespace topple::bench
