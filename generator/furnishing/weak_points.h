#pragma once

#include "generator/furnishing/furnishing.h"
#include "generator/survey/sight.h"
#include "generator/survey/supports.h"

namespace topple::generator {

/// The blocks that a bird can hit directly and that much depends on, by their index in the scene.
[[nodiscard]] std::vector<int> findWeakPoints(const Scene& scene, const Supports& supports,
                                              const Sight& sight);

/// Adds supports beside weak points and stacks in front of them, as the settings allow.
/// The third protection, a strong material, is part of assignMaterials().
void guardWeakPoints(Workpiece& piece, const physics::RuleSet& rules, const FurnishingDef& def);

} // namespace topple::generator
