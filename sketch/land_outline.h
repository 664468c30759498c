#pragma once

#include "sketch/stroke.h"

#include <span>

namespace topple::sketch {

/// Whether it is a line of the terrain pen. A mere dot of that pen labels the shape around it.
[[nodiscard]] bool isLandStroke(const Stroke& stroke);

struct LandDef {
    double ground = 0; ///< The sheet's y at the ground.
    double unit = 1;   ///< A world unit, in the sheet's units.
};

/// The land that some strokes mean, as simple outlines. What they enclose is land. An open line is
/// a hill if it comes near the ground, and else a ledge in the air.
[[nodiscard]] std::vector<Ring> landOutlines(std::span<const Stroke> strokes, const LandDef& def);

} // namespace topple::sketch
