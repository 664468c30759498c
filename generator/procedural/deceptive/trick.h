#pragma once

#include <cstdint>

namespace topple::procedural {

/// What a player must see through to win a deceptive level. Each has a row in `trickKinds`.
enum class Trick : std::uint8_t {
    Rolling,
    Clearing,
    Strength,
    NonGreedy,
    TapTime,
    TntWeapon,
    TntDecoy
};

} // namespace topple::procedural
