#pragma once

#include <array>
#include <cstdint>

namespace topple::procedural {

/// What a player must see through to win a deceptive level.
enum class Trick : std::uint8_t {
    Rolling,
    Clearing,
    Strength,
    NonGreedy,
    TapTime,
    TntWeapon,
    TntDecoy
};

/// As files spell them.
inline constexpr std::array trickNames{"rolling",  "clearing",   "strength", "non-greedy",
                                       "tap-time", "tnt-weapon", "tnt-decoy"};

} // namespace topple::procedural
