#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"
#include "physics/statics/qualitative_stability.h"

#include <cstdint>

namespace topple::masonry {

enum class PropPolicy : std::uint8_t {
    Unsupported, ///< Only under pieces that have nothing at all beneath them.
    Unstable,    ///< Wherever the qualitative test finds a piece that tips.
};

struct Propped {
    Blueprint blueprint;
    /// What each prop mends, highest first. The blocks are indices into the pieces.
    std::vector<physics::Tipping> tippings;
};

/// Puts a prop under the heavy side of the highest piece that tips, until none does.
[[nodiscard]] Propped addProps(Blueprint blueprint, PropPolicy policy);

/// Adds a prop over `x` from the underside of a piece down to whatever is there, and returns it.
/// Nothing if there is no room.
std::optional<Piece> addProp(Blueprint& blueprint, int under, Interval x);

} // namespace topple::masonry
