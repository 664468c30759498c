#pragma once

#include "generator/building/masonry/blueprint/blueprint.h"

namespace topple::masonry {

/// If the blueprint is its own mirror image as nearly as a careful hand can draw that, makes it
/// exactly so and sets Piece::mirror. Otherwise it tries each free-standing part by itself.
void makeSymmetric(Blueprint& blueprint);

/// Sets Piece::mirror for props that stand opposite each other under mirrored pieces.
void pairProps(Blueprint& blueprint);

/// The x of the line about which a piece with a mirror image is mirrored.
[[nodiscard]] double mirrorAxis(const Blueprint& blueprint, const Piece& piece);

} // namespace topple::masonry
