#include "generator/agents/solver/steadying.h"

#include "generator/agents/solver/shot_race.h"

#include <algorithm>

namespace topple::agents {
namespace {

constexpr int steadyingGames = 10;
constexpr int steadyingRounds = 8;
constexpr int neighboursPerRound = 16;
// The deviations of a neighbour from its shot.
constexpr double neighbourDegrees = 0.6;
constexpr double neighbourPower = 0.008;

/// -1 for shots that do not win the game itself.
int winsAmong(const std::vector<DisturbedGame>& games, const physics::Shots& shots,
              const physics::Game& game, const physics::GameState& start,
              const std::stop_token& stop)
{
    if (!confirm(game, start, shots, stop).isSolved) {
        return -1;
    }
    return static_cast<int>(std::ranges::count_if(games, [&](const DisturbedGame& disturbed) {
        Sample sample{&disturbed, start};
        for (const physics::Shot& shot : shots) {
            sample = sample.after(shot, physics::Fidelity::UntilWon, stop);
        }
        return game.outcomeOf(sample.state) == physics::Outcome::Won;
    }));
}

} // namespace

physics::Shots steadied(physics::Shots shots, const physics::Game& game,
                        const physics::GameState& start, const SolverDef& def)
{
    const std::vector<DisturbedGame> games =
        disturbedGames(game, steadyingGames, GamesFor::Search, def.seed);
    const auto winsOf = [&](const physics::Shots& tried) {
        return winsAmong(games, tried, game, start, def.stop);
    };
    common::Random random(def.seed);
    int wins = winsOf(shots);
    for (int round = 0; round < steadyingRounds && wins < steadyingGames; ++round) {
        std::vector<physics::Shots> neighbours(neighboursPerRound, shots);
        for (physics::Shots& neighbour : neighbours) {
            physics::Shot& shot = neighbour[random.whole(0, static_cast<int>(shots.size()) - 1)];
            shot.angle += random.normal(neighbourDegrees);
            shot.power += random.normal(neighbourPower);
            shot = physics::tidiedShot(shot);
        }
        const std::vector<int> results = common::mapInParallel(neighbours, winsOf);
        if (const auto best = std::ranges::max_element(results); *best >= wins) {
            wins = *best;
            shots = neighbours[best - results.begin()];
        }
    }
    return shots;
}

} // namespace topple::agents
