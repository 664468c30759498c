#pragma once

#include "physics/world/geometry.h"

namespace topple::physics {

/// How one of a level's objects is now.
struct ObjectState {
    Pose pose;
    bool alive = true;
    bool isAwake = true;
    Vec2 velocity;
    double spin = 0;    ///< Degrees a second.
    double damage = 0;  ///< The life that it has lost.
    int collisions = 0; ///< The contacts that it has begun.
    int points = 0;     ///< Earned by birds that hit it.

    bool operator==(const ObjectState&) const = default;
};

} // namespace topple::physics
