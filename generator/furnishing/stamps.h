#pragma once

#include "generator/common/common.h"
#include "physics/world/rule_set.h"

namespace topple::furnishing {

/// Appends the lightest pig, or TNT, at the nearest place to `point` where it can sit without
/// tipping anything. If the point is in a room, that is the room's floor while it has space.
/// Returns whether there is a place near enough.
bool placeNear(physics::Level& level, physics::ObjectKind kind, Vec2 point,
               const physics::RuleSet& rules);

} // namespace topple::furnishing
