#pragma once

#include "generator/building/masonry/search/fit_def.h"
#include "generator/building/masonry/search/height_plan.h"
#include "generator/building/masonry/search/wall.h"

namespace topple::masonry {

/// How badly a placement matches what was drawn for the course, with the price of its bricks.
[[nodiscard]] double misfitOf(const Course& course, const RowPlacement& placement);

/// The ways to lay the course in its drawn place, closest shape first.
[[nodiscard]] std::vector<RowPlacement> closestShapes(const Course& course, bool isOwnMirror);

/// Where a fixed piece is in the world.
[[nodiscard]] Obstacle obstacleOf(const Blueprint& blueprint, const Piece& piece,
                                  const blocks::BlockKit& kit, const FitDef& def);

/// The placement that a course's mirror image must take.
[[nodiscard]] RowPlacement mirrorImage(const RowPlacement& placement, const Course& course,
                                       const Course& image);

/// Gives each planned course its closest shape, and moves those apart that overlap.
[[nodiscard]] Wall layClosestShapes(const Blueprint& blueprint, const physics::SupportGraph& graph,
                                    const std::vector<PlannedStack>& plan,
                                    const blocks::BlockKit& kit, const FitDef& def);

} // namespace topple::masonry
