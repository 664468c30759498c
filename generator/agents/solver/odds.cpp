#include "generator/agents/solver/odds.h"

#include "generator/agents/solver/disturbed_game.h"
#include "generator/agents/solver/shot_search.h"
#include "physics/play/continuous_game.h"

#include <algorithm>

namespace topple::agents {
namespace {

/// The shots that are simulated for each turn that is aimed anew.
constexpr int trialsWhenAimingAnew = 12;

/// The state before each shot, and after the last that was needed.
using History = std::vector<physics::GameState>;

bool isOpen(const physics::Game& game, const physics::GameState& state)
{
    return game.outcomeOf(state) == physics::Outcome::Open;
}

History playThrough(const DisturbedGame& disturbed, const physics::Shots& shots,
                    const std::stop_token& stop)
{
    physics::ContinuousGame world(disturbed.game(), stop);
    History history{world.state()};
    for (int turn = 0; turn < std::ssize(shots) && isOpen(disturbed.game(), history.back());
         ++turn) {
        // After the last shot there is nothing to be impatient for.
        const bool isLast = turn + 1 == std::ssize(shots);
        world.play(disturbed.asPlayed(shots[turn], turn),
                   isLast ? physics::ContinuousGame::untilStill : disturbed.patience(turn), stop);
        history.push_back(world.state());
    }
    return history;
}

/// The first state with a pig that is left in the end, but was dead by then in a game that won.
/// Up to there, a player has no reason to change the plan.
const physics::GameState& firstShortfall(const History& lost, const std::vector<History>& won,
                                         const physics::Game& game)
{
    for (std::size_t turn = 1; turn + 1 < lost.size(); ++turn) {
        const auto isOverdue = [&](int pig) {
            const auto survivors = std::ranges::count_if(won, [&](const History& other) {
                return turn < other.size() && other[turn].objects[pig].alive;
            });
            return lost.back().objects[pig].alive && 2 * survivors <= std::ssize(won);
        };
        if (std::ranges::any_of(game.pigs(), isOverdue)) {
            return lost[turn];
        }
    }
    return lost.back();
}

/// The solver sees the state, but plans in the undisturbed game, and its shots are off as any are.
int birdsToWinFrom(physics::GameState state, const DisturbedGame& disturbed, ShotSearchDef search)
{
    const physics::Game& game = disturbed.game();
    for (int barren = 0;
         isOpen(game, state) && barren < mostBarrenTurns && !search.stop.stop_requested();) {
        const int pigsBefore = game.pigsLeft(state.objects);
        search.seed = common::subSeed(search.seed, state.birdsUsed);
        const physics::Shot shot = searchShots(state, search).front().shot;
        state = game.play(state, disturbed.asPlayed(shot, state.birdsUsed),
                          physics::Fidelity::UntilWon, search.stop);
        barren = game.pigsLeft(state.objects) < pigsBefore ? 0 : barren + 1;
    }
    return game.outcomeOf(state) == physics::Outcome::Won ? state.birdsUsed : 0;
}

} // namespace

Odds oddsOf(const physics::Game& game, const physics::GameState& start, const physics::Shots& shots,
            const OddsDef& def)
{
    if (shots.empty()) {
        return {game.outcomeOf(start) == physics::Outcome::Won ? 1.0 : 0.0};
    }
    const std::vector<DisturbedGame> games =
        disturbedGames(game, def.games, GamesFor::Measure, def.seed);
    const std::vector<History> histories =
        common::mapInParallel(games, [&](const DisturbedGame& disturbed) {
            return playThrough(disturbed, shots, def.stop);
        });
    Odds odds{.birdsToWin = std::vector<int>(def.games)};
    std::vector<History> won;
    std::vector<int> lost;
    for (int index = 0; index < def.games; ++index) {
        const physics::GameState& end = histories[index].back();
        if (game.outcomeOf(end) == physics::Outcome::Won) {
            won.push_back(histories[index]);
            odds.birdsToWin[index] = std::max(1, end.birdsUsed);
        } else {
            lost.push_back(index);
        }
    }
    odds.reliability = static_cast<double>(won.size()) / def.games;
    if (lost.empty() || def.stop.stop_requested()) {
        return odds;
    }
    const PigValues pigValues(game, start, def.seed);
    common::forEachInParallel(static_cast<int>(lost.size()), [&](int place) {
        const int index = lost[place];
        odds.birdsToWin[index] = birdsToWinFrom(
            firstShortfall(histories[index], won, game), games[index],
            {game, pigValues, trialsWhenAimingAnew, common::subSeed(def.seed, index), def.stop});
    });
    return odds;
}

bool seemsReliable(const physics::Game& game, const physics::Shots& shots, const OddsDef& def)
{
    int lossesLeft = def.games / 10;
    return std::ranges::all_of(disturbedGames(game, def.games, GamesFor::Search, def.seed),
                               [&](const DisturbedGame& disturbed) {
                                   return game.outcomeOf(
                                              playThrough(disturbed, shots, def.stop).back()) ==
                                              physics::Outcome::Won ||
                                          --lossesLeft >= 0;
                               });
}

} // namespace topple::agents
