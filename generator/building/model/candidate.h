#pragma once

#include "generator/building/model/build_memory.h"
#include "generator/building/model/build_warning.h"

namespace topple::building {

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
