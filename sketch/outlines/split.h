#pragma once

#include "sketch/geometry.h"

namespace topple::sketch {

/// Cuts a rectilinear polygon along horizontal lines from its concave corners, so that the
/// pieces stack (PSSA). They are listed from the top down, then from left to right.
[[nodiscard]] std::vector<Rect> splitUnderStability(const Polygon& polygon);

} // namespace topple::sketch
