#pragma once

#include "physics/world/rule_set.h"

#include <stop_token>
#include <vector>

namespace topple::physics {

/// What one object did when its level was left alone.
struct Motion {
    double meanSpeed = 0; ///< Sampled ten times a second.
    int collisions = 0;   ///< The contacts that it began, those that it starts with included.
    double rotation = 0;  ///< At the end, in degrees.
    double furthest = 0;  ///< From where it started.
    bool isDestroyed = false;
};

/// The time for which Ferreira and Toledo watch a level.
inline constexpr double usualWatchSeconds = 8;

/// One for each of Level::objects.
[[nodiscard]] std::vector<Motion> measureMotion(const Level& level, const RuleSet& rules,
                                                double seconds = usualWatchSeconds,
                                                const std::stop_token& stop = {});

} // namespace topple::physics
