#pragma once

#include "sketch/colour/backdrop.h"

namespace topple::sketch {

/// The Colour of the ink at each pixel of the foreground's canvas. `ink` may have any size. The
/// result is empty if all was drawn with one pen, whatever its colour.
[[nodiscard]] cv::Mat1b penColoursOf(const ColourImage& picture, const Mask& ink,
                                     const Foreground& foreground);

/// Adds the lines of a bright pen, such as yellow, which grey loses beside a dark one.
void addBrightLines(Mask& ink, const Foreground& foreground);

/// Crayon leaves paper between its strokes. This closes such paint up into flat areas, and adds
/// the ink, which may have any size.
[[nodiscard]] Foreground withCrayonEvened(Foreground foreground, const Mask& ink);

} // namespace topple::sketch
