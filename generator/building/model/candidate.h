#pragma once

#include "generator/building/model/build_memory.h"
#include "generator/building/model/build_warning.h"

namespace topple::building {

/// A level for a sketch. It is at rest, unless the designer's own edits upset it.
struct Candidate {
    physics::Level level;
    /// What kind of build it is: Frame, Solid, or Paper for masonry.
    Style style = Style::Paper;
    double resemblance = 0; ///< To the ink; 1 is a perfect copy.
    double likeness = 0;    ///< 1 is a perfect copy; see Silhouette::likeness().
    double similarity = 0;  ///< The paper's measure; 0 is a perfect copy.
    int props = 0;
    BuildMemory memory;
    std::vector<BuildWarning> warnings;
    /// The stretches of ink that have nothing built near them, on the sheet.
    std::vector<sketch::Polyline> missedInk;

    /// The figure by which builds of its style are ranked.
    [[nodiscard]] double match() const { return style == Style::Paper ? likeness : resemblance; }
};

} // namespace topple::building
