#pragma once

#include "sketch/colour/canvas.h"

#include <cstdint>

namespace topple::sketch {

/// What a picture's subject is seen against.
enum class Backdrop : std::uint8_t {
    Clear, ///< Transparency.
    Flat,  ///< One colour, as in a paint program.
    Paper, ///< Paper under real light.
    Board, ///< A dark ground with light lines, whose colours say nothing of the pen.
    Scene, ///< Sky, ground and other things, which fill the picture.
};

/// A canvas, less what is plainly behind its subject. Sky is still in it.
struct Foreground {
    Backdrop backdrop = Backdrop::Scene;
    Mask mask;
    Mask opaque;      ///< On transparency, the mask and its white fills. Else it is empty.
    cv::Mat3b pixels; ///< As they would be in even, white light.
    /// On paper, the colour that bare paper has at each pixel of the canvas. Else it is empty.
    cv::Mat3b light;
    Rgb behind{255, 255, 255}; ///< The colour of the backdrop in `pixels`.
};

[[nodiscard]] Foreground foregroundOf(const Canvas& canvas);

/// The pixels that are wholly transparent, if that is what the picture was drawn on. Else empty.
[[nodiscard]] Mask clearPaperOf(const Canvas& canvas);

} // namespace topple::sketch
