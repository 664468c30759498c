#include "generator/agents/solver/robustness.h"

#include "generator/common/common.h"

#include <array>
#include <bit>

namespace topple::agents {
namespace {

constexpr unsigned mostPlays = 8;

/// Plays differ by their number's bits. Later shots take the columns of a Hadamard matrix, so that
/// any two neighbours are off in each of the four ways equally often.
bool isTooHigh(unsigned play, std::size_t shot)
{
    constexpr std::array<unsigned, 7> columns{1, 2, 4, 7, 3, 5, 6};
    return std::popcount(play & columns.at(shot % columns.size())) % 2 == 1;
}

struct Play {
    unsigned number = 0;
    physics::GameState state;
};

} // namespace

double robustnessOf(const physics::Game& game, const physics::GameState& start,
                    const physics::Shots& shots, const std::stop_token& stop)
{
    std::vector<Play> plays{{0, start}};
    for (std::size_t index = 0; index < shots.size(); ++index) {
        // Plays part only when their shots do, so what they share is simulated once.
        if (const auto count = static_cast<unsigned>(plays.size()); count < mostPlays) {
            for (unsigned play = 0; play < count; ++play) {
                plays.push_back({play + count, plays[play].state});
            }
        }
        plays = common::mapInParallel(plays, [&](Play play) {
            if (game.outcomeOf(play.state) == physics::Outcome::Open) {
                physics::Shot shot = shots[index];
                shot.angle += isTooHigh(play.number, index) ? aimingError : -aimingError;
                play.state = game.play(play.state, shot, physics::Fidelity::UntilWon, stop);
            }
            return play;
        });
    }
    const auto wins = std::ranges::count_if(plays, [&](const Play& play) {
        return game.outcomeOf(play.state) == physics::Outcome::Won;
    });
    return static_cast<double>(wins) / static_cast<double>(plays.size());
}

} // namespace topple::agents
