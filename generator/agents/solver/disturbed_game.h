#pragma once

#include "generator/common/common.h"
#include "physics/play/game.h"

namespace topple::agents {

/// Collapses are chaotic, so no model repeats Unity bit for bit, and no hand repeats a shot. This
/// is one of the games that might come of the same level and the same intent: its bodies are
/// created in another order and from other convex pieces, each shot is a little off, and the player
/// waits for more or less time. All of that follows from the seed.
class DisturbedGame {
public:
    DisturbedGame(const physics::Game& game, std::uint64_t seed);

    [[nodiscard]] const physics::Game& game() const { return m_game; }
    /// The shot as it comes out in that turn, counted from 0.
    [[nodiscard]] physics::Shot asPlayed(physics::Shot shot, int turn) const;
    /// The seconds for which the player lets things settle after that turn's bird is spent.
    [[nodiscard]] double patience(int turn) const;

private:
    physics::Game m_game;
    std::uint64_t m_seed;
};

/// What a set of disturbed games is for. Each use has seeds of its own, so that shots are never
/// measured in the games that they were chosen for.
enum class GamesFor : std::uint8_t { Search, Measure };

[[nodiscard]] std::vector<DisturbedGame> disturbedGames(const physics::Game& game, int count,
                                                        GamesFor use, std::uint64_t seed);

} // namespace topple::agents
