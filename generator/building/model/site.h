#pragma once

#include "generator/common/common.h"
#include "physics/world/rule_set.h"
#include "sketch/geometry.h"

namespace topple::building {

/// Where a level's objects usually are, in the world.
[[nodiscard]] Box usualSite(const physics::RuleSet& rules);

/// All the ground beyond the slingshot, for what is too large for the usual site.
[[nodiscard]] Box wholeSite(const physics::RuleSet& rules);

/// The scale at which something drawn just fits onto the whole site.
[[nodiscard]] double largestScaleInWorld(const sketch::Rect& drawn, const physics::RuleSet& rules);

/// From just beyond a level's slingshot to the edge of its world.
[[nodiscard]] Interval groundBeyondSlingshot(const physics::Level& level,
                                             const physics::RuleSet& rules);

/// The widest part of the usual site that the objects leave free; if that is too narrow to build
/// on, the widest part of the whole site.
[[nodiscard]] Box freeSite(const std::vector<physics::LevelObject>& objects,
                           const physics::RuleSet& rules);

/// The world x at which something `width` wide starts on a site.
[[nodiscard]] double leftOnSite(double width, const Box& site, const physics::RuleSet& rules);

} // namespace topple::building
