#pragma once

#include "sketch/trace.h"

namespace topple::sketch {

/// The figure whose ink is nearest, if that is within `reach`, or else the smallest that encloses
/// the point. Null if there is neither.
[[nodiscard]] const Figure* figureAt(const Trace& trace, Point point, double reach);

/// Says what a figure of the drawing's trace means, in place of its earlier corrections.
void correct(Drawing& drawing, const Trace& trace, const Figure& figure, Meaning meaning);

} // namespace topple::sketch
