#pragma once

#include "generator/building/model/build_memory.h"

namespace topple::building {

enum class BuildNote : std::uint8_t {
    PieceLeftOut,   ///< Nothing could hold up all of a rectangle, or it is too thin for a block.
    ContactGivenUp, ///< Two rectangles that were drawn one on the other do not touch.
    PinnedInTheWay, ///< A rectangle lacks blocks because a pinned object is in their place.
    NoRoomForStamp,
    OutsideLayout, ///< The structure is larger than the camera usually shows.
    ScaleLimited,  ///< The named scale would not fit into the world.
};

struct BuildWarning {
    BuildNote note = BuildNote::PieceLeftOut;
    sketch::Rect where; ///< On the sheet.
};

/// A level for a sketch. It is at rest, unless the designer's own edits upset it.
struct Candidate {
    physics::Level level;
    double likeness = 0;   ///< 1 is a perfect copy; see Silhouette::likeness().
    double similarity = 0; ///< The paper's measure; 0 is a perfect copy.
    int props = 0;
    BuildMemory memory;
    std::vector<BuildWarning> warnings;
};

} // namespace topple::building
