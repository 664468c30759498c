#pragma once

#include "physics/play/game.h"

namespace topple::analysis {

/// What one opening shot achieves.
struct FirstShot {
    physics::Shot shot;
    int pigs = 0;
    int score = 0;
};

/// A shot at full power for each whole degree from -10 to 85, played at the full settings. Each is
/// tapped when that promises most.
[[nodiscard]] std::vector<FirstShot> chartFirstShots(const physics::Game& game,
                                                     const physics::GameState& start,
                                                     const std::stop_token& stop = {});

} // namespace topple::analysis
