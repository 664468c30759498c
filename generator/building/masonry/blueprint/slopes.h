#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"

namespace topple::masonry {

/// Gives the pieces that stand for a slope the lean of their part's true outline. It does nothing
/// if the settings ask for the paper's method, or for one block a rectangle.
void readSlopes(Blueprint& blueprint, std::span<const sketch::Part> parts,
                const building::BuildSettings& settings);

/// Like Blueprint::drawnBoxes(), but what leans is in thin slices that follow its slopes.
[[nodiscard]] std::vector<Box> slopingBoxes(const Blueprint& blueprint);

} // namespace topple::masonry
