#pragma once

#include <optional>
#include <vector>

namespace topple::physics {

/// All that a player decides in one turn.
struct Shot {
    double angle = 45; ///< Of the flight, in degrees counter-clockwise from the right.
    double power = 1;  ///< The share of the longest pull, from 0 to 1.
    /// Seconds after the launch. It falls on the nearest step, and does nothing if the bird cannot
    /// use its power then.
    std::optional<double> tap;

    bool operator==(const Shot&) const = default;
};

using Shots = std::vector<Shot>;

/// Rounded to four decimals, so that a solution file stays readable and yet holds it exactly.
[[nodiscard]] Shot tidiedShot(Shot shot);

} // namespace topple::physics
