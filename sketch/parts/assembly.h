#pragma once

#include "sketch/guesses/guesswork.h"
#include "sketch/trace.h"

namespace topple::sketch {

/// Turns the guesses into parts and figures, and shares the ink and the strokes' pens out among
/// them.
[[nodiscard]] Trace assemble(const Guesswork& work, const std::vector<Polyline>& ink,
                             const std::vector<Stroke>& strokes);

} // namespace topple::sketch
