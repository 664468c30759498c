#pragma once

#include "generator/furnishing/furnish.h"
#include "generator/furnishing/seats.h"

namespace topple::furnishing {

/// Puts irregular blocks, such as triangles and circles, into spare places on structures. A drawn
/// structure gets them only under a roof, and one to a room.
void addOrnaments(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def,
                  LoadLimit limit);

} // namespace topple::furnishing
