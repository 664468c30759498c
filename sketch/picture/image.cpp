#include "sketch/picture/image.h"

#include "sketch/raster.h"

#include <algorithm>

namespace topple::sketch {
namespace {

using Pixel = std::span<const std::uint8_t, 4>;

constexpr int fullLevel = 255;

int luma(Pixel pixel)
{
    // These are the weights of ITU-R BT.601, in 256ths.
    constexpr int red = 77;
    constexpr int green = 150;
    constexpr int blue = 29;

    return (red * pixel[0] + green * pixel[1] + blue * pixel[2]) >> 8;
}

/// Whether the paper is light. Transparent paper is taken to contrast with what is drawn on it.
bool hasLightPaper(std::span<const std::uint8_t> rgba)
{
    // One pixel in seven is enough for a vote. The stride is in bytes, four to a pixel.
    constexpr std::size_t sampleStride = std::size_t{7} * 4;
    // Ink at or above this level of 255 would hardly show on white.
    constexpr int paleInk = 200;
    // Light paper is at or above this level of 255, which is low so that a dim photo passes.
    constexpr int dimmestPaper = 64;
    // Paper is light if one opaque pixel in this many is, since filled shapes may cover the rest.
    constexpr int opaquePerLight = 4;
    // The paper is transparent if there is a clear pixel for fewer than this many opaque ones.
    constexpr int opaquePerClear = 10;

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
            light += luma(pixel) >= dimmestPaper ? 1 : 0;
            pale += luma(pixel) >= paleInk ? 1 : 0;
        }
    }
    const bool isCutOut = clear * opaquePerClear > opaque;
    return isCutOut ? pale * 2 <= opaque : light * opaquePerLight >= opaque;
}

} // namespace

GrayImage toGray(std::span<const std::uint8_t> rgba, int width, int height)
{
    const bool lightPaper = hasLightPaper(rgba);
    const int backdrop = lightPaper ? fullLevel : 0;
    GrayImage image{width, height, std::vector<std::uint8_t>(rgba.size() / 4)};
    for (std::size_t index = 0; index < image.pixels.size(); ++index) {
        const Pixel pixel = rgba.subspan(4 * index).first<4>();
        // By luma alone, yellow would vanish on white and blue on black. So a third of the grey
        // comes from the channel that is farthest from the paper.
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
