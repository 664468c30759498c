#pragma once

#include "generator/geometry.h"
#include "physics/world/level.h"
#include "sketch/geometry.h"

#include <cstdint>
#include <optional>

namespace topple::generator {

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
    sketch::Rect source; ///< The rectangle or the stamp's point that it was made for.
    Box box;             ///< In the world, with half the collision skin all round.
    bool hasPen = false; ///< Its material was drawn, and so is not furnishing's to change.

    bool operator==(const BuiltObject&) const = default;
};

/// How a level came from its sketch. With it the next build keeps what has not changed, and can
/// tell which objects the designer has since moved or deleted.
struct BuildMemory {
    Vec2 scale;               ///< World units for each unit of the sheet; 0 if nothing was built.
    double originX = 0;       ///< The world x of the sheet's x = 0.
    double groundOnSheet = 0; ///< The sheet's y at the ground.
    double blockPrice = 0;
    std::vector<BuiltObject> objects;

    bool operator==(const BuildMemory&) const = default;
    [[nodiscard]] bool isEmpty() const { return scale.x == 0; }
};

/// What a build starts from, besides the sketch. The default is a blank level.
struct Precedent {
    /// Its pinned objects stay (but see raisedOntoNewBase()), as do its camera, slingshot and
    /// width.
    std::optional<physics::Level> level;
    BuildMemory memory;
};

} // namespace topple::generator
