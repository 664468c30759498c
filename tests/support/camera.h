#pragma once

#include "tests/support/hand.h"

#include <cstdint>

namespace topple::testing {

enum class Ruling : std::uint8_t { Plain, Lined, Squared };

/// How a drawing is photographed.
struct CameraDef {
    Ruling ruling = Ruling::Plain;
    bool showsDesk = false;
    double perspective = 0; ///< How far the page's corners stray, as a share of its size.
    double tilt = 0;        ///< The most, in degrees.
    double shading = 0;     ///< How much light the darkest side loses.
    double shadow = 0;      ///< How much a hand's shadow takes away besides.
    double noise = 0;       ///< In grey levels.
};

[[nodiscard]] KnownPicture photograph(const KnownPicture& drawing, const CameraDef& def, int seed);

} // namespace topple::testing
