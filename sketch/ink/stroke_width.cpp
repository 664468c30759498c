#include "sketch/ink/stroke_width.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Ink is lines or filled shapes if its thickness is beyond these shares of the drawing's size.
/// Between the two, what the ink encloses decides.
constexpr double alwaysLinesBelow = 0.011;
constexpr double alwaysFilledAbove = 0.042;
/// Ink thinner than this many pixels is lines however small the drawing is.
constexpr double thinnestFill = 7;

/// The ink's thickness, sampled along its middle lines.
std::vector<double> medialAxisWidths(const Mask& ink)
{
    // Depth is measured to the centre of a paper pixel and not to its edge, so twice the depth
    // overstates a width. This many pixels are taken off for that.
    constexpr double depthBias = 0.3;

    cv::Mat1f depth;
    cv::distanceTransform(ink, depth, cv::DIST_L2, cv::DIST_MASK_3);
    cv::Mat1f localMaximum;
    cv::dilate(depth, localMaximum, cv::Mat());
    std::vector<cv::Point> ridge;
    cv::findNonZero((depth >= localMaximum) & ink, ridge);
    std::vector<double> samples;
    samples.reserve(ridge.size());
    for (const cv::Point pixel : ridge) {
        samples.push_back(2 * depth(pixel) - depthBias);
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
    // The ink has been cropped, but a small drawing has lines as thick as a large one. So its size
    // counts as at least this share of the page's longer side.
    constexpr double leastPageShare = 0.6;
    // No width under this many pixels is reported, so that tolerances in stroke widths stay above
    // the pixel grid's own error.
    constexpr double thinnestStroke = 2;
    // The ink has one width if these two quantiles of its widths, which leave out tapers and
    // junctions, are within this ratio.
    constexpr double thinQuantile = 0.15;
    constexpr double thickQuantile = 0.85;
    constexpr double mostEvenRatio = 1.5;
    // Lines enclose paper and filled blocks seldom do. Ink is lines if it encloses this many times
    // its own area; uneven ink needs the stronger evidence.
    constexpr double leastEnclosedIfEven = 0.4;
    constexpr double leastEnclosedIfUneven = 2.5;

    const std::vector<double> samples = medialAxisWidths(ink);
    const double thickness = quantile(samples, 0.5);
    const double size = std::max<double>(longerSide(ink.size()), leastPageShare * pageSide);
    if (thickness < std::max(thinnestFill, alwaysLinesBelow * size)) {
        return std::max(thickness, thinnestStroke);
    }
    if (thickness > alwaysFilledAbove * size) {
        return 0;
    }
    const bool isEven =
        quantile(samples, thickQuantile) < mostEvenRatio * quantile(samples, thinQuantile);
    return enclosedAreaPerInk(ink) > (isEven ? leastEnclosedIfEven : leastEnclosedIfUneven)
               ? thickness
               : 0;
}

} // namespace topple::sketch
