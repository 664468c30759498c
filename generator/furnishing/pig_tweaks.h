#pragma once

#include "generator/furnishing/tweaks.h"

namespace topple::furnishing {

// Each leaves the level as it is if it finds nothing to change. See Tweak.

void changePigCount(BuiltLevel& piece, const TweakDef& def);
void movePig(BuiltLevel& piece, const TweakDef& def);
void resizePigs(BuiltLevel& piece, const TweakDef& def);

} // namespace topple::furnishing
