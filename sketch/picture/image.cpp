#include "sketch/picture/image.h"

#include "sketch/raster.h"

#include <algorithm>

namespace topple::sketch {
namespace {

using Pixel = std::span<const std::uint8_t, 4>;

constexpr int fullLevel = 255;

/// Sixteen bits hold every step, and the narrower they are, the more pixels fit in a vector.
using Level = std::uint16_t;

Level luma(Level red, Level green, Level blue)
{
    // These are the weights of ITU-R BT.601, in 256ths.
    constexpr int redWeight = 77;
    constexpr int greenWeight = 150;
    constexpr int blueWeight = 29;

    return static_cast<Level>(redWeight * red + greenWeight * green + blueWeight * blue) >> 8;
}

template <bool IsPaperLight>
std::uint8_t grayOf(Level red, Level green, Level blue, Level alpha)
{
    constexpr Level backdrop = IsPaperLight ? fullLevel : 0;
    // By luma alone, yellow would vanish on white and blue on black. So a third of the grey
    // comes from the channel that is farthest from the paper.
    const Level ofTwo = IsPaperLight ? std::min(green, blue) : std::max(green, blue);
    const Level farthest = IsPaperLight ? std::min(red, ofTwo) : std::max(red, ofTwo);
    const Level gray = static_cast<Level>(2 * luma(red, green, blue) + farthest) / 3;
    return static_cast<std::uint8_t>(
        static_cast<Level>(gray * alpha + backdrop * (fullLevel - alpha)) / fullLevel);
}

template <bool IsPaperLight>
void convert(const std::uint8_t* rgba, std::span<std::uint8_t> grays)
{
    for (std::uint8_t& gray : grays) {
        gray = grayOf<IsPaperLight>(rgba[0], rgba[1], rgba[2], rgba[3]);
        rgba += 4;
    }
}

/// Whether the paper is light. Transparent paper is taken to contrast with what is drawn on it.
bool hasLightPaper(std::span<const std::uint8_t> rgba)
{
    // One pixel in seven is enough for a vote. The stride is in bytes, four to a pixel.
    constexpr std::size_t sampleStride = std::size_t{7} * 4;
    // Ink at or above this level of 255 would hardly show on white.
    constexpr int paleInk = 200;
    // Pale ink is a fill if one opaque pixel in this many is dark enough to be its outline.
    constexpr int opaquePerOutline = 100;
    constexpr int palestOutline = 150;
    // Paper that is less opaque than this, of 255, is as good as clear.
    constexpr int faintestPaper = 64;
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
    long dark = 0;
    for (std::size_t at = 0; at + 4 <= rgba.size(); at += sampleStride) {
        const Pixel pixel = rgba.subspan(at).first<4>();
        if (pixel[3] < faintestPaper) {
            ++clear;
        } else {
            ++opaque;
            const Level level = luma(pixel[0], pixel[1], pixel[2]);
            light += level >= dimmestPaper ? 1 : 0;
            pale += level >= paleInk ? 1 : 0;
            dark += level < palestOutline ? 1 : 0;
        }
    }
    const bool isCutOut = clear * opaquePerClear > opaque;
    return isCutOut ? pale * 2 <= opaque || dark * opaquePerOutline >= opaque
                    : light * opaquePerLight >= opaque;
}

} // namespace

GrayImage toGray(std::span<const std::uint8_t> rgba, int width, int height)
{
    GrayImage image{width, height, std::vector<std::uint8_t>(rgba.size() / 4)};
    (hasLightPaper(rgba) ? convert<true> : convert<false>)(rgba.data(), image.pixels);
    return image;
}

GrayImage shrunk(const GrayImage& image, int factor)
{
    return imageOf(
        shrunkTo(viewOf(image), std::max(1, std::max(image.width, image.height) / factor)));
}

} // namespace topple::sketch
