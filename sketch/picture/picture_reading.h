#pragma once

#include "sketch/picture.h"
#include "sketch/raster.h"
#include "sketch/trace.h"

namespace topple::sketch {

/// Larger drawings are traced at this many pixels along their longer side.
inline constexpr int largestRaster = 1600;

/// What a picture shows. Both images cover all of the upright picture, each at a size of its own.
struct PictureReading {
    Mask ink;
    /// Whether the ink is known to be solid shapes. Otherwise its thickness has to tell.
    bool isFilled = false;
    cv::Mat1b colours;         ///< A Colour for each pixel. Empty if none means anything.
    bool hasMaterials = false; ///< If not, the colours only tell where clouds are.
    TraceFailure whyEmpty = TraceFailure::Blank; ///< The cause, if there is no ink.
    bool isRuled = false;                        ///< Whether it is on lined or squared paper.
    Mask innerEdges;                             ///< See Painting. Empty, or as large as the ink.
};

/// Tells the subject from its background. The picture's erasures and window are not applied.
[[nodiscard]] PictureReading readPicture(const Picture& picture);

} // namespace topple::sketch
