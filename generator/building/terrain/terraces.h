#pragma once

#include "generator/common/common.h"
#include "physics/world/outline.h"

#include <span>

namespace topple::terrain {

/// A level place for something to stand on.
struct Terrace {
    Interval x;
    double y = 0;
};

/// Cuts or fills the upper surface of the land so that it is exactly level over each terrace, and
/// blends into the drawn slope on either side. Under an overhang, the surface nearest to the
/// terrace is meant. A terrace may reach past the end of the land; one that misses it altogether is
/// left out. Where two overlap, the later holds.
///
/// The land is a simple polygon that runs either way round. The result runs counter-clockwise, and
/// is empty if the land has no area.
[[nodiscard]] physics::Outline terraced(const physics::Outline& land,
                                        std::span<const Terrace> terraces);

} // namespace topple::terrain
