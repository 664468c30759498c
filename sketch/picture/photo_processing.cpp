#include "sketch/picture/photo_processing.h"

#include "sketch/colour/painting.h"

#include <bit>
#include <cstring>
#include <utility>

namespace topple::sketch {
namespace {

/// Whether the three channels of each pixel are equal and it is opaque. Whole pixels are compared,
/// several at a time, so a plain picture costs next to nothing.
bool isExactlyGrey(std::span<const std::uint8_t> rgba)
{
    constexpr bool isLittle = std::endian::native == std::endian::little;
    constexpr std::uint32_t alphaBits = isLittle ? 0xFF000000 : 0xFF;
    constexpr std::uint32_t pairBits = isLittle ? 0xFFFF : 0xFFFF00;

    std::uint32_t flaws = 0;
    for (std::size_t at = 0; at < rgba.size() / 4; ++at) {
        std::uint32_t pixel = 0;
        std::memcpy(&pixel, &rgba[4 * at], sizeof pixel);
        flaws |= ((pixel ^ (pixel >> 8)) & pairBits) | (~pixel & alphaBits);
    }
    return flaws == 0;
}

bool hasColourOrAlpha(std::span<const std::uint8_t> rgba)
{
    // The channels of a grey differ by up to this many levels of 255 after compression.
    constexpr std::uint8_t mostGreyChroma = 6;
    // So many bytes are looked at without a branch, which lets the loop vectorise.
    constexpr std::size_t stretch = 4096;

    for (; !rgba.empty(); rgba = rgba.subspan(std::min(stretch, rgba.size()))) {
        std::uint8_t chroma = 0;
        std::uint8_t alpha = 255;
        const std::size_t length = std::min(stretch, rgba.size());
        if (isExactlyGrey(rgba.first(length))) {
            continue;
        }
        for (std::size_t at = 0; at < length; at += 4) {
            // NOLINTBEGIN(modernize-min-max-use-initializer-list): a list is not vectorised.
            const std::uint8_t low = std::min(rgba[at], std::min(rgba[at + 1], rgba[at + 2]));
            const std::uint8_t high = std::max(rgba[at], std::max(rgba[at + 1], rgba[at + 2]));
            // NOLINTEND(modernize-min-max-use-initializer-list)
            chroma = std::max(chroma, static_cast<std::uint8_t>(high - low));
            alpha = std::min(alpha, rgba[at + 3]);
        }
        if (chroma > mostGreyChroma || alpha < 255) {
            return true;
        }
    }
    return false;
}

/// Whether it is black ink within a transparent margin, which is no other than black on white.
bool isBlackOnClear(std::span<const std::uint8_t> rgba, int width)
{
    // These are levels of 255. Below the second, a pixel's colour is lost in rounding.
    constexpr std::uint8_t palestBlack = 24;
    constexpr std::uint8_t faintest = 32;

    const std::size_t stride = std::size_t{4} * width;
    for (std::size_t start = 0; start < rgba.size(); start += stride) {
        const std::span row = rgba.subspan(start, stride);
        std::uint8_t palest = 0;
        std::uint8_t strongest = 0;
        for (std::size_t at = 0; at < stride; at += 4) {
            // NOLINTNEXTLINE(modernize-min-max-use-initializer-list): a list is not vectorised.
            const std::uint8_t level = std::max(row[at], std::max(row[at + 1], row[at + 2]));
            palest = std::max(palest, row[at + 3] < faintest ? std::uint8_t{0} : level);
            strongest = std::max(strongest, row[at + 3]);
        }
        if (palest > palestBlack || row[3] > 0 || row.back() > 0 || (start == 0 && strongest > 0)) {
            return false;
        }
    }
    return true;
}

bool hasFlatGreys(const GrayImage& image)
{
    // Pixels are sampled this far apart, and compared with the samples around them.
    constexpr int step = 4;
    // Between these levels of 255 a grey is neither ink nor paper.
    constexpr int darkest = 40;
    constexpr int lightest = 240;
    constexpr double leastShare = 0.003;

    const cv::Mat1b gray = viewOf(image);
    int flat = 0;
    for (int y = step; y + step < gray.rows; y += step) {
        for (int x = step; x + step < gray.cols; x += step) {
            const int level = gray(y, x);
            flat += level > darkest && level < lightest && gray(y, x - step) == level &&
                            gray(y, x + step) == level && gray(y - step, x) == level &&
                            gray(y + step, x) == level
                        ? 1
                        : 0;
        }
    }
    return flat * step * step > leastShare * static_cast<double>(gray.total());
}

} // namespace

Photo photoOf(std::span<const std::uint8_t> rgba, int width, int height)
{
    Photo photo{.gray = toGray(rgba, width, height)};
    if ((hasColourOrAlpha(rgba) && !isBlackOnClear(rgba, width)) || hasFlatGreys(photo.gray)) {
        photo.colour = {width, height, {rgba.begin(), rgba.end()}};
    }
    return photo;
}

Framing guessFraming(const Photo& photo)
{
    const Framing framing = guessFraming(photo.gray);
    const Framing whole = wholeImage(photo.gray);
    if (framing == whole || photo.colour.rgba.empty()) {
        return framing;
    }
    const Foreground foreground = foregroundOf(Canvas(photo));
    return foreground.backdrop != Backdrop::Paper && paintingOf(foreground, false) ? whole
                                                                                   : framing;
}

Photo straighten(const Photo& photo, const Framing& framing)
{
    Photo upright{.gray = straighten(photo.gray, framing)};
    if (photo.colour.rgba.empty()) {
        return upright;
    }
    std::array<cv::Mat1b, 4> channels;
    cv::split(viewOf(photo.colour), channels.data());
    for (cv::Mat1b& channel : channels) {
        channel = viewOf(straighten(imageOf(channel), framing)).clone();
    }
    upright.colour = {upright.gray.width, upright.gray.height,
                      std::vector<std::uint8_t>(4 * upright.gray.pixels.size())};
    cv::merge(channels.data(), channels.size(), viewOf(std::as_const(upright.colour)));
    return upright;
}

} // namespace topple::sketch
