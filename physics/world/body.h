#pragma once

#include "physics/world/rule_set.h"

#include <optional>
#include <vector>

namespace topple::physics {

/// Projectiles pass through each other and through the slingshot.
enum class Layer : std::uint8_t { Ordinary, Slingshot, Projectile };

/// A level object or a piece of scenery with all its figures looked up.
struct Body {
    static constexpr int scenery = -1;
    static constexpr int noMaterial = -1;

    int object = scenery; ///< Index into Level::objects.
    Shape shape;
    Pose pose;
    double friction = 0;
    double mass = 0; ///< 0 for a body that is fixed in place.
    double gravityScale = 0;
    double linearDamping = 0;
    double angularDamping = 0;
    double bounce = 0;
    double life = 0;
    double defence = 0;
    bool isSwept = false;
    bool explosive = false;
    int material = noMaterial; ///< Index into RuleSet::materials.
    Layer layer = Layer::Ordinary;

    [[nodiscard]] bool isFixed() const { return mass == 0; }
    [[nodiscard]] Outline outline() const { return outlineOf(shape, pose); }
    [[nodiscard]] Pieces pieces() const { return piecesOf(shape, pose); }
};

/// The body with those figures, and with the world's where they give none.
[[nodiscard]] Body withHandling(Body body, const Handling& handling, const RuleSet& rules);

/// Nothing if the rule set lacks the object's type or material.
[[nodiscard]] std::optional<Body> bodyOf(const LevelObject& object, const RuleSet& rules);

/// Whether the game loads it, be it simulated here or not.
[[nodiscard]] bool isInTheGame(const LevelObject& object, const RuleSet& rules);

/// The object's collider, or a small box that stands for an unknown one.
[[nodiscard]] Shape shapeOf(const LevelObject& object, const RuleSet& rules);

/// A platform whose collider is the box.
[[nodiscard]] LevelObject platformOver(const Box& box, const RuleSet& rules);

/// The level's known objects in their order, then the ground and the slingshot's post.
[[nodiscard]] std::vector<Body> bodiesOf(const Level& level, const RuleSet& rules);

/// The same as the game makes them: in its order, and with the ground in its tiles.
[[nodiscard]] std::vector<Body> bodiesAsCreated(const Level& level, const RuleSet& rules);

/// Whether something can be stood on it: a square-set block or platform.
[[nodiscard]] bool hasFlatTop(const Body& body);

/// The x range outside which a body dies.
[[nodiscard]] Interval extentOf(const Level& level, const RuleSet& rules);

/// The x range of the ground. In a wide level it is not that of the world.
[[nodiscard]] Interval groundOf(const Level& level, const RuleSet& rules);

/// A level with the rule set's usual camera and slingshot, and nothing in it.
[[nodiscard]] Level emptyLevel(const RuleSet& rules);

} // namespace topple::physics
