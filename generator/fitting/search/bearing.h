#pragma once

#include "generator/geometry.h"

#include <span>

namespace topple::generator {

/// A downward force.
struct Force {
    double x = 0;
    double size = 0;
};

/// A shorter contact carries nothing.
inline constexpr double shortestBearing = 0.075;

/// How far things must move for a brick over `span` to carry a load at `loadX` safely on the
/// `supports`; 0 if it does.
[[nodiscard]] double bearingDeficit(Interval span, double loadX,
                                    std::span<const Interval> supports);

/// Shares a brick's load among its supports, which ascend, and appends the shares to `forces`.
/// Each acts as near to its support's middle as balance allows.
void passLoadDown(Interval span, Force load, std::span<const Interval> supports,
                  std::vector<Force>& forces);

} // namespace topple::generator
