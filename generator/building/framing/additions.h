#pragma once

#include "generator/building/framing/stock.h"
#include "generator/building/model/model.h"

namespace topple::framing {

/// Adds lines, triangles and discs to another fitter's blocks for the areas among the parts. Those
/// blocks have settled, so each addition moves with the area that it was drawn on. What cannot be
/// made to stand is left out.
[[nodiscard]] building::Fit withAdditions(building::Fit base, std::span<const sketch::Part> parts,
                                          const Stock& stock,
                                          const building::BuildSettings& settings);

} // namespace topple::framing
