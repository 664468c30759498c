#pragma once

#include "generator/building/model/style.h"
#include "generator/common/common.h"
#include "physics/world/rule_set.h"

namespace topple::building {

/// Where a structure stands in the world, and how large it is.
struct Placement {
    Vec2 scale;               ///< World units for each unit of the sheet.
    double originX = 0;       ///< The world x of the sheet's x = 0.
    double groundOnSheet = 0; ///< The sheet's y at the ground.
    /// The area that a further block had to win, which says how fine the structure is at this size.
    double blockPrice = 0;
    /// How it was built: Frame or Solid by framing, and Paper by masonry.
    Style style = Style::Paper;
    /// The designer took that style over the first choice, so later builds keep to it.
    bool isChosen = false;
    /// How far above the ground it stands, on terrain or in the air. Fitters build at 0.
    double lift = 0;

    bool operator==(const Placement&) const = default;

    /// From the structure's own frame, which has world units and the ground at y = 0, to the world.
    [[nodiscard]] Vec2 offset(const physics::RuleSet& rules) const
    {
        return {originX, rules.world.groundY + rules.world.skin / 2 + lift};
    }
};

} // namespace topple::building
