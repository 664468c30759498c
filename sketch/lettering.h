#pragma once

#include "sketch/drawing.h"

#include <string_view>

namespace topple::sketch {

/// Whether the block alphabet has the character: A to Z in either case, digits, space, full
/// stop and plus.
[[nodiscard]] bool hasLetter(char32_t character);

/// Closed outlines that spell `text` in block capitals, standing on the line through `start`.
/// Characters that the alphabet lacks are skipped.
[[nodiscard]] std::vector<Stroke> letter(std::u32string_view text, Point start, double height,
                                         double strokeWidth);

} // namespace topple::sketch
