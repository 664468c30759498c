#pragma once

#include "generator/furnishing/furnish.h"

namespace topple::furnishing {

/// The one with the most life. Of several such, stone, which at least looks the part.
[[nodiscard]] const physics::Material& strongestMaterial(const physics::RuleSet& rules);

/// Gives blocks their materials in the settings' style, and weak points the strongest. The blocks
/// of one drawn shape get the same, so that it can still be made out. Pinned blocks, and those that
/// were drawn with a material's pen, keep theirs. None that holds by friction gets a more slippery
/// one.
void assignMaterials(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def);

/// Gives the material to the blocks that a bird passes on its way to a pig, with the same care.
void paintWaysToPigs(BuiltLevel& piece, const physics::Material& material,
                     const physics::RuleSet& rules, const FurnishingDef& def);

} // namespace topple::furnishing
