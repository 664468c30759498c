#pragma once

#include "physics/world/level.h"
#include "physics/world/shape.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace topple::physics {

struct WorldRules {
    double gravity = 0;
    double timeStep = 0; ///< Seconds.
    int velocityIterations = 0;
    int positionIterations = 0;
    double groundY = 0;
    double halfExtent = 0; ///< The world spans this, times the level's width, either side of 0.
    double friction = 0;   ///< Of everything but blocks.
    double angularDamping = 0;
    double skin = 0; ///< The gap at which two colliders come to rest.
};

/// How the game drives Box2D. These decide ties, and with them how a heap falls.
struct EngineRules {
    bool continuousCollision = false;
    /// Box2D numbers the corners of a polygon otherwise than those of a box.
    bool boxesAsPolygons = false;
    /// Scenery, pigs, blocks, platforms and TNT in turn, and not the order of the level's list.
    bool createsByKind = false;
};

struct GroundRules {
    /// One tile for each unit of the level's width; otherwise one slab, two basic extents wide.
    bool isTiled = false;
    double tileShortfall = 0; ///< A tile is this much narrower than the basic extent.
    double depth = 0;
};

/// How birds wait left of the slingshot.
struct QueueRules {
    bool diesOutside = false; ///< Whether one that is set down outside the world is lost.
    double spacing = 0;       ///< In the bird's own widths.
    int perRow = 1;
    double scatter = 0; ///< Chance moves a bird beyond the first row this far either way.
};

/// A bird is spent when it is found to have stopped. Times are in seconds.
struct SpentRules {
    double delay = 0;    ///< From its first contact to the first test.
    double interval = 0; ///< Between tests; 0 for every step.
    double speed = 0;    ///< Below this it has stopped.
};

/// Where a generated level puts things.
struct LayoutRules {
    int levelWidth = 1;
    Camera camera;
    Vec2 slingshot;
    Interval objectsX;
    double objectsTop = 0;
};

/// The solid post of the slingshot, measured from the slingshot's position.
struct PostRules {
    double width = 0;
    double below = 0;
    double above = 0;
    std::optional<Shape> shape; ///< Without one it is a box of those measures.
};

/// At centre distance d, a body within the radius loses damage / d and takes impulse / d.
struct ExplosionRules {
    double radius = 0;
    double damage = 0;
    double impulse = 0;
};

/// What all blocks share, whatever their type and material.
struct BlockRules {
    double density = 0;
    double gravityScale = 0;
    double linearDamping = 0;
};

struct Material {
    std::string name;
    double friction = 0;
    double life = 0;
};

struct BlockType {
    std::string name;
    Shape shape;
};

/// A pig or TNT: a body with a mass of its own that can be destroyed.
struct TargetType {
    std::string name;
    Shape shape;
    double mass = 0;
    double gravityScale = 0;
    double life = 0;
};

/// How a bird leaves the slingshot.
struct LaunchRules {
    Vec2 pouch; ///< From the slingshot's position.
    double longestPull = 0;
    double speedPerPull = 0;
    double gravityScale = 0; ///< Of a bird in flight.
    double tapClearance = 0; ///< How far from the slingshot a bird must get before a tap counts.
};

/// What a tap does.
enum class Power : std::uint8_t { None, Split, Boost, Explode, DropEgg };

struct PowerRules {
    std::vector<double> splitTurns; ///< One for each bird after a split, in degrees.
    double boost = 0;               ///< An impulse along the velocity.
    double fuse = 0;                ///< Seconds from a contact until a bird explodes by itself.
    double eggImpulse = 0;          ///< Downward, on the egg.
    double lift = 0;                ///< An impulse upward, on the bird that drops it.
};

struct EggRules {
    Shape shape;
    double mass = 0;
    double gravityScale = 0;
};

struct PointRules {
    int block = 0;
    int pig = 0;
};

struct BirdType {
    std::string name;
    Shape shape;
    double mass = 0;
    Power power = Power::None;
    std::optional<double> angularDamping; ///< Where it is not that of the world.
    std::vector<double> damageFactors;    ///< One for each of RuleSet::materials.
};

/// Every size and figure of one variant of the game. The values come from a rule-set file.
struct RuleSet {
    std::string name;
    WorldRules world;
    EngineRules engine;
    GroundRules ground;
    LayoutRules layout;
    PostRules post;
    ExplosionRules explosion;
    LaunchRules launch;
    QueueRules queue;
    SpentRules spent;
    PowerRules powers;
    EggRules egg;
    PointRules points;
    BlockRules block;
    std::vector<Material> materials;
    std::vector<BlockType> blocks;
    std::vector<TargetType> pigs;
    std::vector<BirdType> birds;
    TargetType tnt;
    Shape platform; ///< At scale 1.

    /// Multiplies the damage that a bird does. `material` is an index, or negative for no block.
    [[nodiscard]] double damageFactor(const BirdType& bird, int material) const
    {
        return material < 0 || material >= std::ssize(materials) ? 1 : bird.damageFactors[material];
    }
};

/// The same rules with every polygon in other convex pieces.
[[nodiscard]] RuleSet recut(RuleSet rules, std::uint64_t seed);

/// The entry of a rule set's list that has this name, or null.
template <typename Entry>
[[nodiscard]] const Entry* findNamed(const std::vector<Entry>& entries, std::string_view name)
{
    const auto found = std::ranges::find(entries, name, &Entry::name);
    return found == entries.end() ? nullptr : &*found;
}

} // namespace topple::physics
