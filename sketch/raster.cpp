#include "sketch/raster.h"

#include "sketch/picture/shrinking.h"

#include <opencv2/imgproc.hpp>

#include <array>
#include <cmath>
#include <cstring>
#include <numeric>

namespace topple::sketch {
namespace {

cv::Mat1b morph(const cv::Mat1b& image, cv::MorphTypes operation, double size)
{
    const int side = 2 * static_cast<int>(size / 2) + 1;
    cv::Mat1b result;
    cv::morphologyEx(image, result, operation, cv::Mat1b::ones(side, side));
    return result;
}

void countLevels(std::span<const std::uint8_t> row, std::array<int, 256>& counts)
{
    // Paper is long runs of one level, and counting those one by one stalls the processor.
    constexpr int wordSize = sizeof(std::uint64_t);
    constexpr std::uint64_t everyByte = ~std::uint64_t{0} / 255;
    while (row.size() >= wordSize) {
        const std::uint64_t flat = row.front() * everyByte;
        std::size_t length = 0;
        while (length + wordSize <= row.size() && std::memcmp(&row[length], &flat, wordSize) == 0) {
            length += wordSize;
        }
        counts[row.front()] += static_cast<int>(length);
        if (length == 0) {
            length = wordSize;
            for (const std::uint8_t level : row.first<wordSize>()) {
                ++counts[level];
            }
        }
        row = row.subspan(length);
    }
    for (const std::uint8_t level : row) {
        ++counts[level];
    }
}

} // namespace

cv::Mat1b viewOf(const GrayImage& image)
{
    return cv::Mat1b(image.pixels, false).reshape(1, image.height);
}

GrayImage imageOf(const cv::Mat1b& pixels)
{
    GrayImage image{pixels.cols, pixels.rows, std::vector<std::uint8_t>(pixels.total())};
    pixels.copyTo(cv::Mat1b(pixels.rows, pixels.cols, image.pixels.data()));
    return image;
}

int longerSide(cv::Size size)
{
    return std::max(size.width, size.height);
}

cv::Mat1b shrunkTo(const cv::Mat1b& image, int side)
{
    const double scale = static_cast<double>(side) / longerSide(image.size());
    if (scale >= 1) {
        return image;
    }
    const cv::Size size(std::max(1, cvRound(image.cols * scale)),
                        std::max(1, cvRound(image.rows * scale)));
    return averagedDown(image, size);
}

cv::Mat1b opened(const cv::Mat1b& image, double size)
{
    return morph(image, cv::MORPH_OPEN, size);
}

cv::Mat1b closed(const cv::Mat1b& image, double size)
{
    return morph(image, cv::MORPH_CLOSE, size);
}

cv::Mat1b dilated(const cv::Mat1b& image, double size)
{
    return morph(image, cv::MORPH_DILATE, size);
}

cv::Mat1b eroded(const cv::Mat1b& image, double size)
{
    return morph(image, cv::MORPH_ERODE, size);
}

Mask padded(const Mask& mask, int margin)
{
    Mask result;
    cv::copyMakeBorder(mask, result, margin, margin, margin, margin,
                       static_cast<int>(cv::BORDER_CONSTANT) | cv::BORDER_ISOLATED, 0);
    return result;
}

Mask borderOf(cv::Size size)
{
    Mask border = Mask::zeros(size);
    cv::rectangle(border, cv::Rect({}, size), 255);
    return border;
}

Contour outerContour(const Mask& mask)
{
    std::vector<Contour> contours;
    cv::findContours(mask, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    const auto largest = std::ranges::max_element(
        contours, {}, [](const Contour& contour) { return cv::contourArea(contour); });
    return largest == contours.end() ? Contour{} : *largest;
}

double axisAlignedShare(const Contour& contour, double tolerance)
{
    constexpr double steepestSlope = 0.364; // tan 20 degrees
    Contour corners;
    cv::approxPolyDP(contour, corners, tolerance, true);
    double along = 0;
    double total = 0;
    cv::Point from = corners.back();
    for (const cv::Point to : corners) {
        const auto [minor, major] = std::minmax({std::abs(to.x - from.x), std::abs(to.y - from.y)});
        total += cv::norm(to - from);
        along += minor <= steepestSlope * major ? cv::norm(to - from) : 0;
        from = to;
    }
    return total > 0 ? along / total : 0;
}

double rectangularity(const Contour& contour)
{
    const double around = cv::minAreaRect(contour).size.area();
    return around > 0 ? cv::contourArea(contour) / around : 0;
}

int grayQuantile(const cv::Mat1b& image, double share, const Mask& within)
{
    std::array<int, 256> counts{};
    for (int y = 0; y < image.rows; ++y) {
        const std::span row(image[y], image.cols);
        if (within.empty()) {
            countLevels(row, counts);
            continue;
        }
        for (int x = 0; x < image.cols; ++x) {
            if (within(y, x) != 0) {
                ++counts[row[x]];
            }
        }
    }
    std::partial_sum(counts.begin(), counts.end(), counts.begin());
    const double wanted = std::max(share * counts.back(), std::min<double>(1, counts.back()));
    return static_cast<int>(std::ranges::lower_bound(counts, wanted) - counts.begin());
}

double quantile(std::vector<double> values, double share)
{
    if (values.empty()) {
        return 0;
    }
    const auto chosen =
        values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, chosen);
    return *chosen;
}

} // namespace topple::sketch
