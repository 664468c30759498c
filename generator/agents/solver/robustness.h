#pragma once

#include "physics/play/game.h"

namespace topple::agents {

/// How far a person, or the Unity build, is taken to be off. In degrees.
inline constexpr double aimingError = 0.5;

/// The share of plays that win when each shot is too high or too low by the aiming error.
/// All combinations are played for up to three shots, and eight balanced ones for more.
[[nodiscard]] double robustnessOf(const physics::Game& game, const physics::GameState& start,
                                  const physics::Shots& shots, const std::stop_token& stop = {});

} // namespace topple::agents
