#pragma once

#include "physics/world/rule_set.h"

#include <array>

namespace topple::survey {

/// The 24 of "Creating a Hyper-Agent for Solving Angry Birds Levels", as files and `analyze` spell
/// them.
inline constexpr std::array featureNames{"pigs",
                                         "wood",
                                         "stone",
                                         "ice",
                                         "wood_area",
                                         "stone_area",
                                         "ice_area",
                                         "red_birds",
                                         "blue_birds",
                                         "yellow_birds",
                                         "black_birds",
                                         "white_birds",
                                         "tnt",
                                         "round_blocks",
                                         "terrain_area",
                                         "pigs_below_round",
                                         "pigs_blocked",
                                         "pigs_reachable",
                                         "pigs_out_of_range",
                                         "width",
                                         "height",
                                         "pig_dispersion",
                                         "mean_aspect_ratio",
                                         "block_connections"};

using Features = std::array<double, featureNames.size()>;

/// Under other rules, the first three materials stand for wood, stone and ice, and each bird for
/// the game's bird with the same power.
[[nodiscard]] Features featuresOf(const physics::Level& level, const physics::RuleSet& rules);

} // namespace topple::survey
