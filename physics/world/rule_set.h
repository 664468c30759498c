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
    double friction = 0;   ///< Of everything that has none of its own.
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
    double delay = 0;               ///< From its first contact to the first test.
    double interval = 0;            ///< Between tests; 0 for every step.
    double speed = 0;               ///< Below this it has stopped.
    std::optional<double> lifetime; ///< From its launch, if the game has such a limit.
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

/// How an explosion weakens with the distance d between the centres.
enum class Falloff : std::uint8_t {
    Inverse, ///< 1 / d
    Linear,  ///< 1 - d / radius
};

/// What a body within the radius loses and takes, before the falloff.
struct ExplosionRules {
    double radius = 0;
    double damage = 0;
    double impulse = 0;
    Falloff falloff = Falloff::Inverse;
};

enum class Explosive : std::uint8_t { Tnt, Bird, Egg };

/// What the start of a contact costs; see damage.h.
struct ImpactRules {
    bool countsMass = false;
    double scale = 1;
    double birdOnBlockScale = 1;
    double platformMass = 1;
    double grace = 0; ///< Seconds after the load in which nothing is hurt.
};

/// How a pig, a bird or TNT meets other bodies. What is not given is as in WorldRules.
struct Handling {
    std::optional<double> friction;
    std::optional<double> angularDamping;
    double bounce = 0;
    bool isSwept = false; ///< Continuous collision also keeps it from passing what moves.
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
    double life = 0; ///< Also ranks the materials, where blocks have lives of their own.
    std::optional<double> density; ///< Where it is not that of BlockRules.
    double bounce = 0;
    double defence = 0; ///< Taken off the damage of each contact.
};

struct BlockType {
    std::string name;
    Shape shape;
    // One for each of RuleSet::materials, or none where the material decides.
    std::vector<double> lives;
    std::vector<double> masses;
};

/// A pig or TNT: a body with a mass of its own that can be destroyed.
struct TargetType {
    std::string name;
    Shape shape;
    double mass = 0;
    double gravityScale = 0;
    double life = 0;
    double defence = 0;
    Handling handling;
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
    int unusedBird = 0; ///< At a win.
    int perDamage = 0;  ///< For a bird's hit; see pointsForHit().
};

/// What marks the level files of one game, and what they may hold beyond Topple's physics.
struct LevelFileRules {
    /// The game's levels all have this width and one of these slingshots; none if they vary.
    int width = 0;
    std::vector<Vec2> slingshots;
    /// Names of elements and types that the game loads, and that an export therefore keeps.
    std::vector<std::string> unsimulated;
};

struct BirdType {
    std::string name;
    Shape shape;
    double mass = 0;
    Power power = Power::None;
    Handling handling;
    std::vector<double> damageFactors; ///< One for each of RuleSet::materials.
};

/// Every size and figure of one variant of the game. The values come from a rule-set file.
struct RuleSet {
    std::string name;
    WorldRules world;
    EngineRules engine;
    GroundRules ground;
    LayoutRules layout;
    PostRules post;
    ImpactRules impact;
    ExplosionRules explosion; ///< Of TNT, and of what has none of its own.
    std::optional<ExplosionRules> birdExplosion;
    std::optional<ExplosionRules> eggExplosion;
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
    LevelFileRules files;

    [[nodiscard]] ExplosionRules explosionOf(Explosive source) const;

    /// Multiplies the damage that a bird does. `material` is an index, or negative for no block.
    [[nodiscard]] double damageFactor(const BirdType& bird, int material) const
    {
        return material < 0 || material >= std::ssize(materials) ? 1 : bird.damageFactors[material];
    }
};

/// The same rules with every polygon in other convex pieces.
[[nodiscard]] RuleSet recut(RuleSet rules, std::uint64_t seed);

/// The same rules, but no block, pig or TNT can be destroyed.
[[nodiscard]] RuleSet unbreakable(RuleSet rules);

/// The entry of a rule set's list that has this name, or null.
template <typename Entry>
[[nodiscard]] const Entry* findNamed(const std::vector<Entry>& entries, std::string_view name)
{
    const auto found = std::ranges::find(entries, name, &Entry::name);
    return found == entries.end() ? nullptr : &*found;
}

} // namespace topple::physics
