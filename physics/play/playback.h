#pragma once

#include "physics/play/turn.h"

#include <functional>
#include <optional>
#include <vector>

namespace topple::physics {

/// A game after one step of a playback.
struct Moment {
    int step = 0; ///< Counted through all turns. At 0 the level has just been loaded.
    GameState state;
    std::vector<Projectile> projectiles; ///< Their numbers are their own for the whole playback.
    std::optional<Shot> launch;          ///< Only in the first step of its turn.
    std::vector<GameEvent> events;       ///< Of this step alone.
    Outcome outcome = Outcome::Open;     ///< It is decided only when a turn is over.
    int score = 0;
};

/// Plays the turns of Game::start() and Game::replay(), and shows each moment to `see`. It keeps
/// none of them.
void playBack(const Game& game, const Shots& shots, const std::function<void(const Moment&)>& see);

} // namespace topple::physics
