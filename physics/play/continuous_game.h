#pragma once

#include "physics/play/game.h"

#include <limits>
#include <memory>

namespace topple::physics {

/// A game in one world from its load to its end, as Unity plays it. Unlike Game::play() it cannot
/// branch. The game must outlive it.
class ContinuousGame {
public:
    static constexpr double untilStill = std::numeric_limits<double>::infinity();

    /// Loads the level, and waits until it is at rest.
    explicit ContinuousGame(const Game& game, const std::stop_token& stop = {});
    ~ContinuousGame();
    ContinuousGame(const ContinuousGame&) = delete;
    ContinuousGame& operator=(const ContinuousGame&) = delete;

    /// Plays the next bird; there must be one. Once it is spent, the player waits for all to be
    /// still, but for no more than `patience` seconds. It ends as soon as the game is won.
    void play(const Shot& shot, double patience, const std::stop_token& stop = {});

    [[nodiscard]] GameState state() const;

private:
    struct World;
    const Game& m_game;
    std::unique_ptr<World> m_world;
    int m_birdsUsed = 0;
};

} // namespace topple::physics
