#pragma once

#include "generator/furnishing/furnish.h"
#include "generator/survey/survey.h"

namespace topple::furnishing {

/// The blocks that a bird can hit directly and that much depends on, by their index in the scene.
[[nodiscard]] std::vector<int> findWeakPoints(const survey::Scene& scene,
                                              const survey::Supports& supports,
                                              const survey::LineOfSight& sight);

/// Adds supports beside weak points and stacks in front of them, as the settings allow.
/// The third protection, a strong material, is part of assignMaterials().
void guardWeakPoints(BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def);

/// Puts such a stack before the structure that holds a pig, or before a pig that has none. The pig
/// is an index into Level::objects.
void shieldPig(int pig, BuiltLevel& piece, const physics::RuleSet& rules, const FurnishingDef& def);

} // namespace topple::furnishing
