#include "sketch/picture/shrinking.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace topple::sketch {
namespace {

/// The weights along one axis add up to two to this power, so a sum of them fits in 16 bits.
constexpr int weightBits = 8;
/// A thread gets at least this many pixels of the source, or waking it would cost more.
constexpr double pixelsPerStripe = 1 << 18;

/// Which pixels along one axis make up each pixel of the result, and with what weights.
class Taps {
public:
    Taps(int from, int to) : m_count(std::min(from, (from + to - 1) / to + 1))
    {
        const double ratio = static_cast<double>(from) / to;
        for (int index = 0; index < to; ++index) {
            const double start = index * ratio;
            m_firsts.push_back(std::min(static_cast<int>(start), from - m_count));
            // Rounding the running total keeps the sum exact.
            int given = 0;
            for (int tap = 1; tap <= m_count; ++tap) {
                const double share = std::clamp((m_firsts.back() + tap - start) / ratio, 0.0, 1.0);
                const int total = cvRound(share * (1 << weightBits));
                m_weights.push_back(static_cast<std::uint16_t>(total - given));
                given = total;
            }
        }
    }

    [[nodiscard]] int count() const { return m_count; }
    [[nodiscard]] int first(int index) const { return m_firsts[index]; }
    [[nodiscard]] const std::uint16_t* weights(int index) const
    {
        return &m_weights[static_cast<std::size_t>(index) * m_count];
    }

private:
    int m_count;
    std::vector<int> m_firsts;
    std::vector<std::uint16_t> m_weights;
};

void blendRows(const cv::Mat1b& image, const Taps& down, int row, std::vector<std::uint16_t>& sums)
{
    sums.assign(image.cols, 0);
    for (int tap = 0; tap < down.count(); ++tap) {
        const std::uint16_t weight = down.weights(row)[tap];
        const std::uint8_t* level = image[down.first(row) + tap];
        for (std::uint16_t& sum : sums) {
            sum = static_cast<std::uint16_t>(sum + weight * *level++);
        }
    }
}

void blendColumns(const std::uint16_t* sums, const Taps& across, std::span<std::uint8_t> row)
{
    constexpr unsigned half = 1U << (2 * weightBits - 1);
    const int count = across.count();
    const std::uint16_t* weight = across.weights(0);
    for (int x = 0; x < std::ssize(row); ++x) {
        const std::uint16_t* sum = sums + across.first(x);
        unsigned total = half;
        for (int tap = 0; tap < count; ++tap) {
            total += unsigned{*weight++} * *sum++;
        }
        row[x] = static_cast<std::uint8_t>(total >> (2 * weightBits));
    }
}

} // namespace

cv::Mat1b averagedDown(const cv::Mat1b& image, cv::Size size)
{
    const Taps across(image.cols, size.width);
    const Taps down(image.rows, size.height);
    cv::Mat1b result(size);
    const auto shrinkRows = [&](const cv::Range& rows) {
        std::vector<std::uint16_t> sums;
        for (int row = rows.start; row < rows.end; ++row) {
            blendRows(image, down, row, sums);
            blendColumns(sums.data(), across, std::span(result[row], result.cols));
        }
    };
    cv::parallel_for_({0, size.height}, shrinkRows,
                      std::ceil(static_cast<double>(image.total()) / pixelsPerStripe));
    return result;
}

} // namespace topple::sketch
