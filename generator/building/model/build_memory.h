#pragma once

#include "generator/furnishing/furnishing.h"
#include "physics/world/level.h"

#include <optional>

namespace topple::building {

/// How a level came from its sketch. With it the next build keeps what has not changed, and can
/// tell which objects the designer has since moved or deleted.
struct BuildMemory {
    Vec2 scale;               ///< World units for each unit of the sheet; 0 if nothing was built.
    double originX = 0;       ///< The world x of the sheet's x = 0.
    double groundOnSheet = 0; ///< The sheet's y at the ground.
    double blockPrice = 0;
    std::vector<furnishing::BuiltObject> objects;

    bool operator==(const BuildMemory&) const = default;
    [[nodiscard]] bool isEmpty() const { return scale.x == 0; }
};

/// What a build starts from, besides the sketch. The default is a blank level.
struct PreviousBuild {
    /// Its pinned objects stay (but see raisedOntoNewBase()), as do its camera, slingshot and
    /// width.
    std::optional<physics::Level> level;
    BuildMemory memory;
};

} // namespace topple::building
