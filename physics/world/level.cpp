#include "physics/world/level.h"

namespace topple::physics {

int Level::count(ObjectKind kind) const
{
    return static_cast<int>(std::ranges::count(objects, kind, &LevelObject::kind));
}

void Level::setAllPinned(bool arePinned)
{
    areBirdsPinned = arePinned;
    for (LevelObject& object : objects) {
        object.isPinned = arePinned;
    }
}

Vec2 tidied(Vec2 position)
{
    // Adding 0 turns -0 into 0.
    return {std::round(position.x * 1e4) / 1e4 + 0.0, std::round(position.y * 1e4) / 1e4 + 0.0};
}

double tidiedAngle(double degrees)
{
    const double angle = tidied({std::remainder(degrees, 360), 0}).x;
    return angle == -180 ? 180 : angle;
}

} // namespace topple::physics
