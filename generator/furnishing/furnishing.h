#pragma once

#include "generator/geometry.h"
#include "physics/world/rule_set.h"

#include <cstdint>

namespace topple::generator {

struct FurnishingDef {
    std::uint64_t seed = 1;
    bool addsPigs = true;
    /// Pigs on the ground cannot upset a structure, however finely it is balanced.
    bool pigsOnGroundOnly = false;
    /// Where pigs sat before. They stay if they still can, whether or not others are added.
    std::vector<Box> formerPigs;
};

/// Makes a level playable: appends a few pigs in sheltered places, and gives it birds to match
/// unless its queue is pinned.
void furnish(physics::Level& level, const physics::RuleSet& rules, const FurnishingDef& def);

/// Appends the lightest pig, or TNT, at the nearest place to `point` where it can sit. Returns
/// whether there is one near enough.
bool placeNear(physics::Level& level, physics::ObjectKind kind, Vec2 point,
               const physics::RuleSet& rules);

} // namespace topple::generator
