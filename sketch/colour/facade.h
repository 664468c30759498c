#pragma once

#include "sketch/colour/patchwork.h"

namespace topple::sketch {

/// What the patches of a painted building are, besides wall and roof.
struct Facade {
    Mask symbols;  ///< Green or pink rounds and red crates, each with what is painted on it.
    Mask openings; ///< Windows and doors.
    Mask panes;    ///< The openings that are light blue, and so are ice.
    bool isOfBlocks = false; ///< Nearly all else is upright boxes, so each patch is a block.
};

/// Only the patches that are mostly within `building` count.
[[nodiscard]] Facade facadeOf(const Patchwork& patchwork, const Mask& building);

} // namespace topple::sketch
