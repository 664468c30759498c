#pragma once

#include "physics/world/shape.h"

#include <QPainterPath>

namespace topple::app {

/// The collider with its holes, in scene units. Each corner is rounded off over at most `rounding`
/// of its two edges, so that a base stays flat and what touches is seen to touch.
[[nodiscard]] QPainterPath silhouetteOf(const physics::Shape& shape, double rounding);

/// From -1..1 on both axes, with y down, to the shape's bounds in the scene.
[[nodiscard]] QTransform unitSquareOf(const physics::Shape& shape);

} // namespace topple::app
