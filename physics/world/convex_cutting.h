#pragma once

// Private to the physics library.

#include "physics/world/outline.h"

#include <cstdint>

namespace topple::physics {

/// Cuts a polygon that makePolygon() has checked from corner to corner, into pieces that Box2D
/// accepts. Of several tries at random it returns that with the fewest pieces.
[[nodiscard]] Pieces cutIntoConvexPieces(const Outline& outline, const std::vector<Outline>& holes,
                                         std::uint64_t seed, int tries);

} // namespace topple::physics
