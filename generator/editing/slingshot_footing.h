#pragma once

#include "generator/editing/arranging.h"

#include <cstdint>

namespace topple::editing {

enum class Footing : std::uint8_t { Stands, InAir, Buried };

/// Whether the slingshot's post ends on the ground or on something that stands there. The game
/// holds it wherever it is, but it looks wrong, and the waiting birds fall.
[[nodiscard]] Footing footingOf(const physics::Level& level, const physics::RuleSet& rules);

/// Lowers the slingshot onto what is below it, or lifts it out of the ground or a hill.
void standSlingshot(physics::Level& level, const physics::RuleSet& rules);

/// A platform for the slingshot and the waiting birds to stand on where they are.
[[nodiscard]] physics::LevelObject ledgeForSlingshot(const physics::Level& level,
                                                     const physics::RuleSet& rules);

} // namespace topple::editing
