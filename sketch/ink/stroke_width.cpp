#include "sketch/ink/stroke_width.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

// Thickness as a share of the drawing's size. Between the two, what the ink encloses decides.
constexpr double alwaysLinesBelow = 0.011;
constexpr double alwaysFilledAbove = 0.042;
constexpr double thinnestFill = 7; // Pixels.

/// The ink's thickness, sampled along its middle lines.
std::vector<double> medialAxisWidths(const Mask& ink)
{
    cv::Mat1f depth;
    cv::distanceTransform(ink, depth, cv::DIST_L2, cv::DIST_MASK_3);
    cv::Mat1f localMaximum;
    cv::dilate(depth, localMaximum, cv::Mat());
    std::vector<cv::Point> ridge;
    cv::findNonZero((depth >= localMaximum) & ink, ridge);
    std::vector<double> samples;
    samples.reserve(ridge.size());
    for (const cv::Point pixel : ridge) {
        samples.push_back(2 * depth(pixel) - 0.3);
    }
    return samples;
}

double enclosedAreaPerInk(const Mask& ink)
{
    Mask reached = ink.clone();
    cv::floodFill(reached, {0, 0}, 255);
    return static_cast<double>(cv::countNonZero(~reached)) / cv::countNonZero(ink);
}

} // namespace

double measureStrokeWidth(const Mask& ink, double pageSide)
{
    const std::vector<double> samples = medialAxisWidths(ink);
    const double thickness = quantile(samples, 0.5);
    const double size = std::max<double>(longerSide(ink.size()), 0.6 * pageSide);
    if (thickness < std::max(thinnestFill, alwaysLinesBelow * size)) {
        return std::max(thickness, 2.0);
    }
    if (thickness > alwaysFilledAbove * size) {
        return 0;
    }
    // Lines have one width and enclose things; filled blocks do neither.
    const bool isEven = quantile(samples, 0.85) < 1.5 * quantile(samples, 0.15);
    return enclosedAreaPerInk(ink) > (isEven ? 0.4 : 2.5) ? thickness : 0;
}

} // namespace topple::sketch
