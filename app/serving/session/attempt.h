#pragma once

#include "physics/play/game.h"

namespace topple::app::serving {

/// A client's play of one level, from its loading to its end.
struct Attempt {
    int level = 0;     ///< Index into Programme::levels.
    int team = 0;      ///< As the client has named itself.
    std::string rules; ///< The name of the rule set.
    /// Open if the client has shot, and then left the level unfinished.
    physics::Outcome outcome = physics::Outcome::Open;
    physics::Shots shots; ///< From Game::start(), they replay exactly.
    int score = 0;
    int pigsLeft = 0;
    int birdsLeft = 0;
    double gameTime = 0; ///< Seconds that the shots took in the game.
};

} // namespace topple::app::serving
