#pragma once

#include "physics/world/rule_set.h"

namespace topple::procedural {

/// A platform with pigs side by side on it. `corner` is the left end of its top.
void addPigShelf(physics::Level& level, physics::Vec2 corner, int pigs,
                 const physics::RuleSet& rules);
[[nodiscard]] double shelfLengthFor(int pigs, const physics::RuleSet& rules);

/// For pigs that a level has no room for: shelves in the free sky, as near the slingshot as can be.
void addPigShelves(physics::Level& level, int pigs, const physics::RuleSet& rules);

inline constexpr double shelfThickness = 0.2;

} // namespace topple::procedural
