#pragma once

#include "sketch/colour/backdrop.h"

#include <optional>

namespace topple::sketch {

/// A picture that is made of areas of colour, as ink that can be traced.
struct Painting {
    Mask ink;
    bool isFilled = true; ///< Whether the ink is the shapes themselves, or else their outlines.
    cv::Mat1b colours;    ///< A Colour for each pixel.
    Mask innerEdges;      ///< Where areas of paint meet within a solid shape, one pixel wide.
};

/// Nothing if the foreground is lines, or shapes of one tone, which its grey tells as well. If it
/// `isChosen`, the designer has picked it out, so it is read whatever it is and has no sky.
[[nodiscard]] std::optional<Painting> paintingOf(const Foreground& foreground, bool isChosen);

} // namespace topple::sketch
