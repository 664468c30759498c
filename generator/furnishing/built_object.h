#pragma once

#include "generator/common/common.h"
#include "sketch/part.h"

#include <cstdint>

namespace topple::furnishing {

enum class Role : std::uint8_t {
    Piece, ///< A block or platform for a drawn rectangle.
    Prop,
    Stamp, ///< A pig or TNT for a stamp.
    // Furnishing adds the others.
    Pig,
    Tnt,
    Ornament,
    Guard,
};

/// One object that a build made.
struct BuiltObject {
    Role role = Role::Piece;
    sketch::PieceId source; ///< What it was made for; none if that is not, or no longer, drawn.
    Box box;                ///< In the world, with half the collision skin all round.
    bool hasPen = false;    ///< Its material was drawn, and so is not furnishing's to change.

    bool operator==(const BuiltObject&) const = default;
};

} // namespace topple::furnishing
