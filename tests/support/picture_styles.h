#pragma once

#include "tests/support/camera.h"

#include <functional>

namespace topple::testing {

/// One kind of picture that people bring, in endless seeded variety.
struct PictureStyle {
    const char* name;
    std::function<KnownPicture(int seed)> make;
};

[[nodiscard]] std::vector<PictureStyle> pictureStyles();

/// The rectangles that Topple finds in an image, in its pixels.
[[nodiscard]] Rects readRectangles(const QImage& image);

} // namespace topple::testing
