#pragma once

#include "app/formats/picture/svg/svg_packer.h"

namespace topple::app {

/// Draws it with librsvg, `side` pixels along its longer side. Raises a PictureFault.
[[nodiscard]] DecodedPicture renderPackedSvg(const PackedSvg& svg, int side);

} // namespace topple::app
