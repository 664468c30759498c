#include "sketch/picture/image.h"

#include "sketch/raster.h"

#include <algorithm>

namespace topple::sketch {
namespace {

using Pixel = std::span<const std::uint8_t, 4>;

constexpr int fullLevel = 255;
constexpr int midLevel = 128;

int luma(Pixel pixel)
{
    return (77 * pixel[0] + 150 * pixel[1] + 29 * pixel[2]) >> 8;
}

/// Judged on a sample: by the paper itself, or where that is transparent by what is drawn on it.
bool hasLightPaper(std::span<const std::uint8_t> rgba)
{
    constexpr std::size_t sampleStride = std::size_t{7} * 4;
    constexpr int paleInk = 200;
    long clear = 0;
    long opaque = 0;
    long light = 0;
    long pale = 0;
    for (std::size_t at = 0; at + 4 <= rgba.size(); at += sampleStride) {
        const Pixel pixel = rgba.subspan(at).first<4>();
        if (pixel[3] == 0) {
            ++clear;
        } else {
            ++opaque;
            light += luma(pixel) >= midLevel / 2 ? 1 : 0;
            pale += luma(pixel) >= paleInk ? 1 : 0;
        }
    }
    const bool isCutOut = clear * 10 > opaque;
    return isCutOut ? pale * 2 <= opaque : light * 4 >= opaque;
}

} // namespace

GrayImage toGray(std::span<const std::uint8_t> rgba, int width, int height)
{
    const bool lightPaper = hasLightPaper(rgba);
    const int backdrop = lightPaper ? fullLevel : 0;
    GrayImage image{width, height, std::vector<std::uint8_t>(rgba.size() / 4)};
    for (std::size_t index = 0; index < image.pixels.size(); ++index) {
        const Pixel pixel = rgba.subspan(4 * index).first<4>();
        // By luma alone, yellow would vanish on white and blue on black.
        const int farthest = lightPaper ? std::min({pixel[0], pixel[1], pixel[2]})
                                        : std::max({pixel[0], pixel[1], pixel[2]});
        const int gray = (2 * luma(pixel) + farthest) / 3;
        image.pixels[index] = static_cast<std::uint8_t>(
            (gray * pixel[3] + backdrop * (fullLevel - pixel[3])) / fullLevel);
    }
    return image;
}

GrayImage shrunk(const GrayImage& image, int factor)
{
    return imageOf(
        shrunkTo(viewOf(image), std::max(1, std::max(image.width, image.height) / factor)));
}

int paperLevel(const GrayImage& image)
{
    return grayQuantile(viewOf(image).row(0), 0.5);
}

} // namespace topple::sketch
