#pragma once

#include "physics/world/geometry.h"

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace topple::physics {

/// What a file said beyond what Topple knows. It has no effect, and is kept so as not to lose it.
struct Extras {
    std::vector<std::pair<std::string, std::string>> attributes;
    std::string markup; ///< Child elements and comments, as XML.

    bool operator==(const Extras&) const = default;
};

enum class ObjectKind : std::uint8_t {
    Block,
    Pig,
    Tnt,
    Platform,
    Foreign, ///< An element of some fork of the game. Its name is the object's type.
};

/// One entry of a level's list of objects. Types and materials are names from a rule set.
struct LevelObject {
    ObjectKind kind = ObjectKind::Block;
    std::string type;     ///< Not for TNT and platforms.
    std::string material; ///< Blocks only.
    Pose pose;
    Vec2 scale{1, 1};      ///< Platforms only.
    bool isPinned = false; ///< The designer placed or changed it, so no generator may.
    Extras extras;
    int group = 0; ///< Objects with the same number are selected as one; 0 for none.

    bool operator==(const LevelObject&) const = default;
};

struct Bird {
    std::string type;
    Extras extras;

    bool operator==(const Bird&) const = default;
};

struct Camera {
    Vec2 position;
    double minWidth = 0;
    double maxWidth = 0;

    bool operator==(const Camera&) const = default;
};

/// What a Science Birds level file holds.
struct Level {
    static constexpr int widest = 1000;

    int width = 1; ///< In multiples of the world's basic extent.
    Camera camera;
    Vec2 slingshot;
    std::vector<Bird> birds; ///< In the order in which they are shot.
    bool areBirdsPinned = false;
    std::vector<LevelObject> objects;
    /// By the name of the element that held them, such as "Level" or "Camera".
    std::map<std::string, Extras> extras;

    bool operator==(const Level&) const = default;
    [[nodiscard]] int count(ObjectKind kind) const;
    /// The objects and the queue.
    void setAllPinned(bool arePinned);
};

/// Rounded to four decimals, so that a level file stays readable and yet holds it exactly.
[[nodiscard]] Vec2 tidied(Vec2 position);
/// The same for degrees, which it brings above -180 and up to 180.
[[nodiscard]] double tidiedAngle(double degrees);

} // namespace topple::physics
