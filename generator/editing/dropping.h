#pragma once

#include "generator/editing/arranging.h"

namespace topple::editing {

/// The colliders of the objects that may be in the way.
using Obstacles = std::vector<physics::Pieces>;

/// How far a collider can fall straight down before it rests, one collision skin above the
/// ground or one of the `obstacles`. Negative if it is inside something and must rise instead.
[[nodiscard]] double dropDistance(const physics::Pieces& moving, const Obstacles& obstacles,
                                  const physics::RuleSet& rules);

/// The move that brings a collider to rest. One that grazes a wall steps aside and falls, where
/// dropDistance() would lift it to teeter on the wall's top.
[[nodiscard]] Vec2 landingMove(const physics::Pieces& moving, const Obstacles& obstacles,
                               const physics::RuleSet& rules);

/// All objects that collide, but for those in `except`.
[[nodiscard]] Obstacles obstaclesOf(const physics::Level& level, const Selection& except,
                                    const physics::RuleSet& rules);

/// Lowers each selected object until it rests, the lowest first. Platforms stay where they are.
void drop(physics::Level& level, const Selection& selection, const physics::RuleSet& rules);

/// Shifts the selection as a whole to the right until it overlaps nothing else.
void moveClear(physics::Level& level, const Selection& selection, const physics::RuleSet& rules);

/// Moves objects the least that leaves a collision skin between all of them. It works from the
/// ground up and never moves a platform.
void separate(physics::Level& level, const physics::RuleSet& rules);

} // namespace topple::editing
