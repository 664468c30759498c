#pragma once

#include "generator/survey/scene.h"

#include <optional>

namespace topple::survey {

/// The x range that a node's true outline takes up between two heights; nothing if it is not there.
[[nodiscard]] std::optional<Interval> spanBetween(const SceneNode& node, Interval heights);

/// Whether a block or terrain is somewhere straight above the point.
[[nodiscard]] bool isRoofed(const Scene& scene, Vec2 point);

/// The room that a point is in: it has a wall on either side, and a roof from one to the other.
/// Walls and roof may slope. The box reaches as far as can be seen from the point to the left, to
/// the right, up and down. Pigs and TNT are no walls, and a hollow in terrain is no room.
[[nodiscard]] std::optional<Box> roomAround(const Scene& scene, Vec2 point);

} // namespace topple::survey
