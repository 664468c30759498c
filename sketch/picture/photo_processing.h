#pragma once

#include "sketch/picture/framing.h"
#include "sketch/picture/photo.h"

namespace topple::sketch {

/// The photo of pixels of four bytes (red, green, blue, straight alpha). It keeps them only if they
/// say more than its grey does: by colour, transparency or areas of flat grey.
[[nodiscard]] Photo photoOf(std::span<const std::uint8_t> rgba, int width, int height);

/// As for its grey, but a painting is upright as it is, whatever slants or looks like a page in it.
[[nodiscard]] Framing guessFraming(const Photo& photo);

/// The framed part, in grey and in colour.
[[nodiscard]] Photo straighten(const Photo& photo, const Framing& framing);

} // namespace topple::sketch
