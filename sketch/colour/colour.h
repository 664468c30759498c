#pragma once

#include <opencv2/core.hpp>

#include <array>
#include <cstdint>

namespace topple::sketch {

using Rgb = cv::Vec3b;

/// The colours that people have a word for, as far as they mean different things here.
enum class Colour : std::uint8_t {
    None, ///< Paper, or whatever else is behind the subject.
    Black,
    Grey,
    White,
    Brown,
    Yellow, ///< Orange too.
    Red,
    Pink,
    Green,
    LightBlue,
    Blue, ///< Purple too.
    // These two are told by their place as well.
    Land,
    Cloud,
};

/// As it would be called in white light.
[[nodiscard]] Colour colourOf(Rgb rgb);
/// The same for each pixel, as the values of Colour.
[[nodiscard]] cv::Mat1b coloursOf(const cv::Mat3b& pixels);
/// The pixels of such an image that have the colour.
[[nodiscard]] cv::Mat1b where(const cv::Mat1b& colours, Colour colour);

/// The material that a colour stands for, as a pen. Empty if it stands for none.
[[nodiscard]] const char* penFor(Colour colour);

/// The largest difference in any channel, of 255.
[[nodiscard]] int contrastOf(const Rgb& first, const Rgb& second);
[[nodiscard]] cv::Mat1b brightestChannelOf(const cv::Mat3b& pixels);
[[nodiscard]] cv::Mat1b darkestChannelOf(const cv::Mat3b& pixels);
/// The largest difference in any channel between the pixels of a square around each pixel.
[[nodiscard]] cv::Mat1b localContrastOf(const cv::Mat3b& pixels, int size);
/// Of each channel on its own.
[[nodiscard]] Rgb medianOf(const cv::Mat3b& pixels, const cv::Mat1b& within);

/// Counts how often each colour is met.
class Tally {
public:
    static constexpr std::size_t colourCount = static_cast<std::size_t>(Colour::Cloud) + 1;

    /// All pixels count if the mask is empty.
    void add(const cv::Mat1b& colours, const cv::Mat1b& within = {});

    [[nodiscard]] int count(Colour colour) const
    {
        return m_counts[static_cast<std::size_t>(colour)];
    }
    /// Of all but Colour::None.
    [[nodiscard]] int total() const;
    /// Black counts half, as it outlines things of any colour. None if nothing was met.
    [[nodiscard]] Colour commonest() const;

private:
    std::array<int, colourCount> m_counts{};
};

} // namespace topple::sketch
