#pragma once

#include "generator/common/common.h"
#include "physics/world/outline.h"

namespace topple::terrain {

/// Whether an edge of a counter-clockwise outline is a level top that could bear a block.
[[nodiscard]] bool isLevelTop(Vec2 from, Vec2 to);
[[nodiscard]] bool isOnGround(Vec2 from, Vec2 to);

/// The part that is not below y = 0, counter-clockwise. Separate pieces are joined by edges along
/// the ground. It is empty if nothing is left.
[[nodiscard]] physics::Outline aboveGround(physics::Outline land);

/// With fewer corners, and nowhere further than `tolerance` from where it was. Level tops and
/// edges on the ground stay as they are.
[[nodiscard]] physics::Outline simplified(const physics::Outline& land, double tolerance);

/// Cuts off each acute tip above the ground, as no number of rectangles could fill it.
[[nodiscard]] physics::Outline blunted(const physics::Outline& land);

} // namespace topple::terrain
