#pragma once

#include "generator/common/common.h"
#include "physics/world/rule_set.h"

#include <optional>

namespace topple::survey {

/// The object's bounds with half the collision skin all round; nothing for an unknown object.
[[nodiscard]] std::optional<Box> footprintOf(const physics::LevelObject& object,
                                             const physics::RuleSet& rules);

/// Whether two footprints are those of one object that has not moved.
[[nodiscard]] bool isSamePlace(const Box& first, const Box& second);

} // namespace topple::survey
