#pragma once

#include "physics/world/geometry.h"

#include <cstdint>

namespace topple::physics {

/// Something that took place during a step, for whoever wants to show or count it.
struct GameEvent {
    enum class Kind : std::uint8_t {
        Strike,    ///< A bird or an egg began to touch the object, or the scenery.
        Destroyed, ///< The object broke, died or left the world.
        Explosion, ///< Of the object, if it was TNT.
        Power,     ///< A bird used its power.
        BirdSpent,
    };
    static constexpr int noObject = -1;

    Kind kind = Kind::Strike;
    Vec2 place;
    int object = noObject; ///< Index into Level::objects.
    double speed = 0;      ///< Of a strike.
    double radius = 0;     ///< Of an explosion.
};

} // namespace topple::physics
