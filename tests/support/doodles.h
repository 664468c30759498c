#pragma once

#include "sketch/drawing.h"

namespace topple::testing::doodles {

using Strokes = std::vector<sketch::Stroke>;

/// Straight from corner to corner, with points as close as a pen gives them.
[[nodiscard]] sketch::Stroke line(const sketch::Polyline& corners);
[[nodiscard]] sketch::Stroke box(const sketch::Rect& rect);
[[nodiscard]] sketch::Stroke circle(sketch::Point centre, double radius);

/// The walls, the roof, a door and a window, in this order.
[[nodiscard]] Strokes house();
/// Two storeys of single lines.
[[nodiscard]] Strokes tower();
[[nodiscard]] Strokes hutOnAHill();
[[nodiscard]] Strokes tableOfBoxes();

} // namespace topple::testing::doodles
