#pragma once

#include "sketch/geometry.h"

#include <cstdint>

namespace topple::building {

enum class BuildNote : std::uint8_t {
    PieceLeftOut,   ///< Nothing could hold up all of a rectangle, or it is too thin for a block.
    ContactGivenUp, ///< Two rectangles that were drawn one on the other do not touch.
    PinnedInTheWay, ///< A rectangle lacks blocks because a pinned object is in their place.
    NoRoomForStamp,
    OutsideLayout,  ///< The structure is larger than the camera usually shows.
    ScaleLimited,   ///< The named scale would not fit into the world.
    MovedIntoWorld, ///< It was drawn too large for the world or outside it.
    NothingBuilt,   ///< No blocks stand for one of several structures.
};

struct BuildWarning {
    BuildNote note = BuildNote::PieceLeftOut;
    sketch::Rect where; ///< On the sheet.
};

} // namespace topple::building
