#pragma once

#include "generator/editing/editing.h"
#include "generator/procedural/deceptive/entity.h"

namespace topple::procedural {

/// Takes a level apart from the top: an object, all that supports it, and then whatever lies within
/// their bounds, until those stop growing. Platforms are no part of any entity.
[[nodiscard]] std::vector<Entity> extractEntities(const physics::Level& level,
                                                  const physics::RuleSet& rules);

/// About the point of the floor under its middle.
[[nodiscard]] Box boundsOf(const Entity& entity, const physics::RuleSet& rules);

/// Appends its objects, and returns their indices.
editing::Selection place(const Entity& entity, Vec2 floor, physics::Level& level);

} // namespace topple::procedural
