#pragma once

#include "sketch/colour/canvas.h"

namespace topple::sketch {

// In perspective, a building's nearest corner is its lowest, and it would have to balance on that.

/// Fills in under a foot that rises gently from its lowest point. Arches and legs stay as they are.
[[nodiscard]] Mask withLevelFoot(const Mask& building);

/// Makes the land level where the things on it end, and solid from there down to its lowest point.
void levelLand(Mask& land, Mask& subject);

} // namespace topple::sketch
