#pragma once

#include "sketch/colour/colour.h"
#include "sketch/picture/photo.h"
#include "sketch/raster.h"

namespace topple::sketch {

/// A picture at the size at which its areas of colour are looked at.
struct Canvas {
    /// The photo's grey stands in if it has no colour.
    explicit Canvas(const Photo& photo);

    cv::Mat3b pixels; ///< What is transparent is white.
    cv::Mat1b alpha;
    double scale = 1; ///< Pixels for each of the photo's.
};

/// Shares the image's pixels, which must not be written to.
[[nodiscard]] cv::Mat4b viewOf(const ColourImage& image);

/// The pixel as it looks on white.
[[nodiscard]] inline Rgb onWhite(cv::Vec4b pixel)
{
    const auto blend = [&](int level) {
        return static_cast<std::uint8_t>(255 - (255 - level) * pixel[3] / 255);
    };
    return {blend(pixel[0]), blend(pixel[1]), blend(pixel[2])};
}

/// The share of the pixels of `whole` that are in `part` too; 0 if it has none.
[[nodiscard]] double shareOf(const Mask& part, const Mask& whole);
/// The share of all pixels that are set.
[[nodiscard]] double coverOf(const Mask& mask);
/// The pixels that have a neighbour outside the mask, or outside the image.
[[nodiscard]] Mask rimOf(const Mask& mask);
/// With all that it encloses.
[[nodiscard]] Mask withoutHoles(const Mask& mask);
/// The areas that are thicker than any line, given the size of all that is in the mask.
[[nodiscard]] Mask broadPartsOf(const Mask& mask);

} // namespace topple::sketch
