#pragma once

#include "physics/play/game.h"

#include <vector>

namespace topple::agents {

/// Turns of one kind used the same bird, struck the same object first, and left the same objects
/// displaced and destroyed.
using OutcomeKind = std::vector<int>;

/// A turn, with what it tells a search even if no pig was hurt.
struct WatchedTurn {
    physics::GameState state;
    OutcomeKind kind;
    /// In pigs. One that is left counts less for its wounds, and for danger that came near it.
    double cost = 0;
    double work = 0; ///< Steps, times the bodies that were awake in them.
};

/// Plays the shot from `state`. Objects count as displaced from where they are in `start`.
[[nodiscard]] WatchedTurn watchTurn(const physics::Game& game, const physics::GameState& start,
                                    const physics::GameState& state, const physics::Shot& shot,
                                    const std::stop_token& stop);

} // namespace topple::agents
