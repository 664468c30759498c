#pragma once

#include "physics/play/game.h"
#include "tests/support/corpus.h"

namespace topple::testing {

// Levels under the default rules. Heights are of an object's foot above the ground.

inline constexpr double skin = 0.015;

[[nodiscard]] physics::LevelObject blockAt(const std::string& type, double x, double foot,
                                           double rotation = 0);
[[nodiscard]] physics::LevelObject pigAt(double x, double foot);
[[nodiscard]] physics::LevelObject tntAt(double x, double foot);
/// With one red bird.
[[nodiscard]] physics::Level levelWith(std::vector<physics::LevelObject> objects);

/// Two upright posts under a plank at x = 0, and a pig between them: at rest.
[[nodiscard]] physics::Level hut();
/// A pig on a narrow ledge in the air, at x = 4.
[[nodiscard]] physics::Level pigOnALedge();
/// A shot that only just grazes that pig, and so wins by luck.
[[nodiscard]] physics::Shot grazingShot(const physics::Game& game);
/// Short stacks side by side, at rest.
[[nodiscard]] physics::Level blockField(int count);

/// Arch is 2 by 1 with a doorway of 1.2 by 0.7. Frame is 2 by 2, with a hole of 1 by 1 in its
/// right half. Ell stands on its short foot, far from its position, and leans over that.
[[nodiscard]] const physics::RuleSet& oddRules();
/// A block of those rules, or their Cube of 0.4, with its position `y` above the ground.
[[nodiscard]] physics::LevelObject odd(const std::string& type, double x, double y);

} // namespace topple::testing
