#pragma once

#include "generator/furnishing/furnish.h"

namespace topple::furnishing {

/// The pigs, TNT or guarding blocks that may be taken away: they are not pinned or stamped, and
/// nothing else rests on them. They are indices into Level::objects, in order.
[[nodiscard]] std::vector<int> looseObjectsOf(Role role, const BuiltLevel& piece,
                                              const physics::RuleSet& rules);

/// Removes the object together with its record, so that it does not count as deleted by hand.
void takeOut(BuiltLevel& piece, const physics::LevelObject& object, const physics::RuleSet& rules);

} // namespace topple::furnishing
