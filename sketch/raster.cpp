#include "sketch/raster.h"

#include <opencv2/imgproc.hpp>

#include <array>
#include <cmath>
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
    cv::Mat1b result;
    cv::resize(image, result, size, 0, 0, cv::INTER_AREA);
    return result;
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

Components::Components(const Mask& mask, int connectivity)
{
    cv::Mat centroids;
    // Wu's algorithm numbers the parts in reading order, however many threads run it.
    count = cv::connectedComponentsWithStats(mask, labels, stats, centroids, connectivity, CV_32S,
                                             cv::CCL_WU);
}

cv::Rect Components::bounds(int label) const
{
    return {stats(label, cv::CC_STAT_LEFT), stats(label, cv::CC_STAT_TOP),
            stats(label, cv::CC_STAT_WIDTH), stats(label, cv::CC_STAT_HEIGHT)};
}

int Components::area(int label) const
{
    return stats(label, cv::CC_STAT_AREA);
}

Mask Components::mask(int label) const
{
    return labels(bounds(label)) == label;
}

cv::Point Components::firstPixel(int label) const
{
    cv::Point pixel = bounds(label).tl();
    while (labels(pixel) != label) {
        ++pixel.x;
    }
    return pixel;
}

bool Components::touchesBorder(int label) const
{
    const cv::Rect box = bounds(label);
    return box.x == 0 || box.y == 0 || box.br().x == labels.cols || box.br().y == labels.rows;
}

Mask Components::select(const std::vector<bool>& chosen) const
{
    std::vector<std::uint8_t> values(chosen.size());
    std::ranges::transform(chosen, values.begin(),
                           [](bool isChosen) { return isChosen ? 255 : 0; });
    Mask result(labels.size());
    for (int y = 0; y < labels.rows; ++y) {
        std::transform(labels[y], labels[y] + labels.cols, result[y],
                       [&](int label) { return values[label]; });
    }
    return result;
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
            // Paper is long runs of one level, and counting those one by one stalls the processor.
            for (auto run = row.begin(); run != row.end();) {
                const auto end = std::find_if(
                    run, row.end(), [level = *run](std::uint8_t other) { return other != level; });
                counts[*run] += static_cast<int>(end - run);
                run = end;
            }
            continue;
        }
        for (int x = 0; x < image.cols; ++x) {
            counts[row[x]] += within(y, x) != 0 ? 1 : 0;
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
