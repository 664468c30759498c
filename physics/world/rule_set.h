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

struct BirdType {
    std::string name;
    Shape shape;
};

/// Every size and figure of one variant of the game. The values come from a rule-set file.
struct RuleSet {
    std::string name;
    WorldRules world;
    LayoutRules layout;
    PostRules post;
    ExplosionRules explosion;
    BlockRules block;
    std::vector<Material> materials;
    std::vector<BlockType> blocks;
    std::vector<TargetType> pigs;
    std::vector<BirdType> birds;
    TargetType tnt;
    Shape platform; ///< At scale 1.
};

/// The entry of a rule set's list that has this name, or null.
template <typename Entry>
[[nodiscard]] const Entry* findNamed(const std::vector<Entry>& entries, std::string_view name)
{
    const auto found = std::ranges::find(entries, name, &Entry::name);
    return found == entries.end() ? nullptr : &*found;
}

} // namespace topple::physics
