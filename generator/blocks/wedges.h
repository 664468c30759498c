#pragma once

#include "generator/common/common.h"
#include "physics/world/rule_set.h"

#include <optional>
#include <set>
#include <string>

namespace topple::blocks {

/// A block with a sloping top, turned so that it stands. Its figures are about its position.
struct Wedge {
    std::string type;
    double rotation = 0;
    Box bounds; ///< With half the collision skin all round.
    double centroidX = 0;
    double area = 0;
    std::vector<Box> slices; ///< Thin boxes that together come near to its outline.
};

/// The blocks that finish a slope. A rule set may lack any of them.
struct Wedges {
    std::optional<Wedge> rising;  ///< Its upright side is on the right.
    std::optional<Wedge> falling; ///< Its upright side is on the left.
    std::optional<Wedge> gable;

    /// Null if the object is none of them.
    [[nodiscard]] const Wedge* find(const physics::LevelObject& object) const;
};

/// The first block of each form that is not excluded.
[[nodiscard]] Wedges wedgesOf(const physics::RuleSet& rules, const std::set<std::string>& excluded);

} // namespace topple::blocks
