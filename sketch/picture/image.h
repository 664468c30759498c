#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace topple::sketch {

/// One byte a pixel, row after row from the top, 0 for black.
struct GrayImage {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> pixels;

    bool operator==(const GrayImage&) const = default;
};

/// Turns pixels of four bytes (red, green, blue, straight alpha) into grey. Bright colours stay
/// apart from the paper, and what is transparent becomes paper that contrasts with the rest.
[[nodiscard]] GrayImage toGray(std::span<const std::uint8_t> rgba, int width, int height);

/// Shrinks the image by a whole factor, by averaging.
[[nodiscard]] GrayImage shrunk(const GrayImage& image, int factor);

} // namespace topple::sketch
