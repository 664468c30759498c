#pragma once

#include "generator/editing/arranging.h"

namespace topple::editing {

// Objects with the same `group` are selected and moved as one. Groups do not nest.

/// The selection with all other members of its groups.
[[nodiscard]] Selection withGroups(const physics::Level& level, const Selection& selection);
/// The selection in the parts that move as one: those of a group together, and the others alone.
[[nodiscard]] std::vector<Selection> unitsOf(const physics::Level& level,
                                             const Selection& selection);
/// Whether it is all of one group of several objects, and nothing else.
[[nodiscard]] bool isOneGroup(const physics::Level& level, const Selection& selection);

/// Makes one new group of the objects, whatever groups they were in.
void group(physics::Level& level, const Selection& selection);
void ungroup(physics::Level& level, const Selection& selection);

/// Appends the objects, and returns their indices. Their groups stay apart from the level's own.
Selection appendCopies(physics::Level& level, std::vector<physics::LevelObject> objects);

} // namespace topple::editing
