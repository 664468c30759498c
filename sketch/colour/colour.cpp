#include "sketch/colour/colour.h"

#include "sketch/raster.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace topple::sketch {
namespace {

/// In degrees, from red through green at 120 and blue at 240.
int hueOf(Rgb rgb, int brightest, int chroma)
{
    const auto [red, green, blue] = std::array<int, 3>{rgb[0], rgb[1], rgb[2]};
    if (brightest == red) {
        return (360 + 60 * (green - blue) / chroma) % 360;
    }
    return brightest == green ? 120 + 60 * (blue - red) / chroma
                              : 240 + 60 * (red - green) / chroma;
}

Colour neutralOf(int level)
{
    constexpr int darkestGrey = 84;
    constexpr int darkestWhite = 236;

    if (level < darkestGrey) {
        return Colour::Black;
    }
    return level < darkestWhite ? Colour::Grey : Colour::White;
}

Colour reddishOf(int hue, int brightest, double saturation)
{
    // A red that is paler than this is pink if it is light, and else a brown.
    constexpr double palestRed = 0.56;
    constexpr int darkestPink = 196;
    // Between purple and this hue, even a strong colour is pink.
    constexpr int lastPinkHue = 338;

    const bool isMagenta = hue > 180 && hue < lastPinkHue;
    if (saturation >= palestRed && !isMagenta) {
        return Colour::Red;
    }
    if (brightest >= darkestPink) {
        return Colour::Pink;
    }
    return isMagenta ? Colour::Blue : Colour::Brown;
}

} // namespace

Colour colourOf(Rgb rgb)
{
    // Each range of hues ends before this many degrees.
    constexpr int redEnd = 13;
    constexpr int yellowEnd = 68;
    constexpr int greenEnd = 172;
    constexpr int tealEnd = 184;
    constexpr int blueEnd = 232;
    constexpr int purpleEnd = 290;
    // A colour is neutral below this chroma, of 255. Slate and steel are greys with more blue than
    // that in them, so a colour that is not light needs more.
    constexpr int leastChroma = 24;
    constexpr int leastDullChroma = 32;
    constexpr int leastDullBlueChroma = 52;
    // The brightest channel of a light colour reaches this level.
    constexpr int lightLevel = 205;
    // The green channel of a light blue reaches this level.
    constexpr int lightBlueLevel = 150;

    const auto [darkest, brightest] = std::minmax<int>({rgb[0], rgb[1], rgb[2]});
    const int chroma = brightest - darkest;
    const bool isLight = brightest >= lightLevel;
    if (chroma < (isLight ? leastChroma : leastDullChroma)) {
        return neutralOf((brightest + darkest) / 2);
    }
    const int hue = hueOf(rgb, brightest, chroma);
    if (hue < redEnd || hue >= purpleEnd) {
        return reddishOf(hue, brightest, static_cast<double>(chroma) / brightest);
    }
    if (hue < yellowEnd) {
        return isLight ? Colour::Yellow : Colour::Brown;
    }
    if (hue < (isLight ? greenEnd : tealEnd)) {
        return Colour::Green;
    }
    if (!isLight && chroma < leastDullBlueChroma) {
        return neutralOf((brightest + darkest) / 2);
    }
    return hue < blueEnd && rgb[1] >= lightBlueLevel ? Colour::LightBlue : Colour::Blue;
}

cv::Mat1b coloursOf(const cv::Mat3b& pixels)
{
    cv::Mat1b colours(pixels.size());
    for (int y = 0; y < pixels.rows; ++y) {
        std::transform(pixels[y], pixels[y] + pixels.cols, colours[y],
                       [](const Rgb& rgb) { return static_cast<std::uint8_t>(colourOf(rgb)); });
    }
    return colours;
}

cv::Mat1b where(const cv::Mat1b& colours, Colour colour)
{
    return colours == static_cast<int>(colour);
}

const char* penFor(Colour colour)
{
    if (colour == Colour::Brown || colour == Colour::Yellow) {
        return "wood";
    }
    if (colour == Colour::Grey || colour == Colour::White) {
        return "stone";
    }
    return colour == Colour::LightBlue ? "ice" : "";
}

int contrastOf(const Rgb& first, const Rgb& second)
{
    return static_cast<int>(cv::norm(cv::Vec3i(first) - cv::Vec3i(second), cv::NORM_INF));
}

cv::Mat1b brightestChannelOf(const cv::Mat3b& pixels)
{
    std::array<cv::Mat, 3> channels;
    cv::split(pixels, channels.data());
    return cv::max(cv::max(channels[0], channels[1]), channels[2]);
}

cv::Mat1b darkestChannelOf(const cv::Mat3b& pixels)
{
    std::array<cv::Mat, 3> channels;
    cv::split(pixels, channels.data());
    return cv::min(cv::min(channels[0], channels[1]), channels[2]);
}

cv::Mat1b localContrastOf(const cv::Mat3b& pixels, int size)
{
    cv::Mat3b range;
    cv::morphologyEx(pixels, range, cv::MORPH_GRADIENT, cv::Mat1b::ones(size, size));
    return brightestChannelOf(range);
}

Rgb medianOf(const cv::Mat3b& pixels, const cv::Mat1b& within)
{
    Rgb median;
    cv::Mat1b levels;
    for (int channel = 0; channel < Rgb::channels; ++channel) {
        cv::extractChannel(pixels, levels, channel);
        median[channel] = static_cast<std::uint8_t>(grayQuantile(levels, 0.5, within));
    }
    return median;
}

void Tally::add(const cv::Mat1b& colours, const cv::Mat1b& within)
{
    for (int y = 0; y < colours.rows; ++y) {
        for (int x = 0; x < colours.cols; ++x) {
            m_counts[colours(y, x)] += within.empty() || within(y, x) != 0 ? 1 : 0;
        }
    }
}

int Tally::total() const
{
    return std::accumulate(m_counts.begin() + 1, m_counts.end(), 0);
}

Colour Tally::commonest() const
{
    std::array<int, colourCount> votes = m_counts;
    votes[static_cast<std::size_t>(Colour::None)] = 0;
    votes[static_cast<std::size_t>(Colour::Black)] = (count(Colour::Black) + 1) / 2;
    return static_cast<Colour>(std::ranges::max_element(votes) - votes.begin());
}

} // namespace topple::sketch
