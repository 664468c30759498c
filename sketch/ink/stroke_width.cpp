#include "sketch/ink/stroke_width.h"

#include "sketch/ink/runs.h"

#include <opencv2/imgproc.hpp>

#include <ranges>

namespace topple::sketch {
namespace {

/// Ink is lines or filled shapes if its thickness is beyond these shares of the drawing's size.
/// Between the two, what the ink encloses decides.
constexpr double alwaysLinesBelow = 0.011;
constexpr double alwaysFilledAbove = 0.042;
/// Ink thinner than this many pixels is lines however small the drawing is.
constexpr double thinnestFill = 7;

/// Depths are whole numbers, in this fraction of a pixel.
constexpr int depthUnit = 1 << 16;

/// The chamfer distance from ink to paper, as cv::distanceTransform gives it with a 3 x 3 mask.
/// That visits all the paper too. Here only the ink and the pixels next to it get a value.
cv::Mat1i depthsOf(const std::vector<InkRun>& runs, cv::Size size)
{
    // These are Borgefors's steps to a side and to a corner, of 0.955 and 1.3693 pixels.
    constexpr int side = 62587;
    constexpr int corner = 89738;

    cv::Mat1i depths(size);
    for (const InkRun& run : runs) {
        for (int y = run.y - 1; y <= run.y + 1; ++y) {
            std::fill(depths[y] + run.begin - 1, depths[y] + run.end + 1, 0);
        }
    }
    const auto through = [](const int* row, int x) {
        return std::min(row[x] + side, std::min(row[x - 1], row[x + 1]) + corner);
    };
    for (const InkRun& run : runs) {
        int* const row = depths[run.y];
        for (int x = run.begin; x < run.end; ++x) {
            row[x] = std::min(row[x - 1] + side, through(depths[run.y - 1], x));
        }
    }
    for (const InkRun& run : runs | std::views::reverse) {
        int* const row = depths[run.y];
        for (int x = run.end - 1; x >= run.begin; --x) {
            row[x] = std::min({row[x], row[x + 1] + side, through(depths[run.y + 1], x)});
        }
    }
    return depths;
}

/// The ink's thickness, sampled along its middle lines.
std::vector<double> medialAxisWidths(const Mask& ink)
{
    // Depth is measured to the centre of a paper pixel and not to its edge, so twice the depth
    // overstates a width. This many pixels are taken off for that.
    constexpr double depthBias = 0.3;

    const std::vector<InkRun> runs = inkRunsOf(ink);
    const cv::Mat1i depths = depthsOf(runs, ink.size());
    std::vector<double> samples;
    for (const InkRun& run : runs) {
        const int* const row = depths[run.y];
        for (int x = run.begin; x < run.end; ++x) {
            const auto isDeeper = [&](int y) {
                return std::max({depths(y, x - 1), depths(y, x), depths(y, x + 1)}) > row[x];
            };
            if (!isDeeper(run.y) && !isDeeper(run.y - 1) && !isDeeper(run.y + 1)) {
                samples.push_back(2.0 * row[x] / depthUnit - depthBias);
            }
        }
    }
    return samples;
}

double enclosedAreaPerInk(const Mask& ink)
{
    Mask reached = ink.clone();
    cv::floodFill(reached, {0, 0}, 255);
    return static_cast<double>(cv::countNonZero(~reached)) / cv::countNonZero(ink);
}

/// Whether nearly all ink is filled areas. Their spires and fringes have most of the middle lines.
bool isSilhouette(const Mask& ink)
{
    // Lines cover less than this share of their bounds, which is quick to tell.
    constexpr double leastCover = 0.3;
    constexpr double leastBroadShare = 0.85;

    const double area = cv::countNonZero(ink);
    return area > leastCover * static_cast<double>(ink.total()) &&
           cv::countNonZero(opened(ink, alwaysFilledAbove * longerSide(ink.size()))) >
               leastBroadShare * area;
}

} // namespace

double measureStrokeWidth(const Mask& ink, double pageSide, bool expectsOpenLines)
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
    // Filled planks follow the axes for this share of their edge. Even ink that does not is a
    // marker.
    constexpr double leastBlockAlignedShare = 0.85;

    const double size = std::max<double>(longerSide(ink.size()), leastPageShare * pageSide);
    if (isSilhouette(ink)) {
        return 0;
    }
    const std::vector<double> samples = medialAxisWidths(ink);
    const double thickness = quantile(samples, 0.5);
    if (thickness < std::max(thinnestFill, alwaysLinesBelow * size)) {
        return std::max(thickness, thinnestStroke);
    }
    if (thickness > alwaysFilledAbove * size) {
        return 0;
    }
    const bool isEven =
        quantile(samples, thickQuantile) < mostEvenRatio * quantile(samples, thinQuantile);
    if (expectsOpenLines && isEven &&
        axisAlignedShare(outerContour(ink), thickness / 2) < leastBlockAlignedShare) {
        return thickness;
    }
    return enclosedAreaPerInk(ink) > (isEven ? leastEnclosedIfEven : leastEnclosedIfUneven)
               ? thickness
               : 0;
}

} // namespace topple::sketch
