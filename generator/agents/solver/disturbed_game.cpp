#include "generator/agents/solver/disturbed_game.h"

namespace topple::agents {
namespace {

/// In degrees, either way. At the usual range that moves the bird by a quarter of a plank's
/// thickness.
constexpr double angleError = 0.25;
/// As a share of the longest pull, either way. It moves the bird about as far.
constexpr double powerError = 0.003;
/// A tap may fall on the step before or after, each with this chance.
constexpr double tapSlipChance = 0.25;
/// Seconds: from a player who aims at once to one who waits for all to be still.
constexpr Interval patienceRange{0.5, 6};

} // namespace

DisturbedGame::DisturbedGame(const physics::Game& game, std::uint64_t seed)
    : m_game(game.reloaded(seed)), m_seed(seed)
{
}

physics::Shot DisturbedGame::asPlayed(physics::Shot shot, int turn) const
{
    common::Random random(common::subSeed(m_seed, 2 * turn));
    shot.angle += random.between(-angleError, angleError);
    shot.power += random.between(-powerError, powerError);
    if (const double slip = random.between(-0.5, 0.5);
        shot.tap && std::abs(slip) > 0.5 - tapSlipChance) {
        shot.tap = std::max(0.0, *shot.tap + std::copysign(m_game.rules().world.timeStep, slip));
    }
    return physics::tidiedShot(shot);
}

double DisturbedGame::patience(int turn) const
{
    return common::Random(common::subSeed(m_seed, 2 * turn + 1))
        .between(patienceRange.low, patienceRange.high);
}

std::vector<DisturbedGame> disturbedGames(const physics::Game& game, int count, GamesFor use,
                                          std::uint64_t seed)
{
    common::Random random(common::subSeed(seed, static_cast<std::uint64_t>(use)));
    std::vector<DisturbedGame> games;
    games.reserve(count);
    for (int index = 0; index < count; ++index) {
        games.emplace_back(game, random.seed());
    }
    return games;
}

} // namespace topple::agents
