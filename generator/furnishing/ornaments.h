#pragma once

#include "generator/furnishing/furnish.h"
#include "generator/furnishing/seats.h"

namespace topple::furnishing {

/// Puts irregular blocks, such as triangles and circles, into spare places on structures.
void addOrnaments(Workpiece& piece, const physics::RuleSet& rules, const FurnishingDef& def,
                  Caution caution);

} // namespace topple::furnishing
