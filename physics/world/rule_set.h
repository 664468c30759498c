#pragma once

#include "physics/world/level.h"
#include "physics/world/shape.h"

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
};

/// Every size and figure of one variant of the game. The values come from a rule-set file.
struct RuleSet {
    std::string name;
    WorldRules world;
    LayoutRules layout;
    PostRules post;
    ExplosionRules explosion;
    LaunchRules launch;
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
    /// By the names of a bird and a material.
    std::map<std::pair<std::string, std::string>, double> damageFactors;

    /// Multiplies the damage that a bird does. `material` is an index, or negative for no block.
    [[nodiscard]] double damageFactor(const BirdType& bird, int material) const
    {
        const auto found = material < 0 ? damageFactors.end()
                                        : damageFactors.find({bird.name, materials[material].name});
        return found == damageFactors.end() ? 1 : found->second;
    }
};

/// The entry of a rule set's list that has this name, or null.
template <typename Entry>
[[nodiscard]] const Entry* findNamed(const std::vector<Entry>& entries, std::string_view name)
{
    const auto found = std::ranges::find(entries, name, &Entry::name);
    return found == entries.end() ? nullptr : &*found;
}

} // namespace topple::physics
