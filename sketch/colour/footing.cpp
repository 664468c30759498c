#include "sketch/colour/footing.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// A foot rises by at most this share of the building's height.
constexpr double highestFootShare = 0.3;

/// The lowest row that is set in each column, or -1.
std::vector<int> undersideOf(const Mask& mask)
{
    std::vector<int> rows(mask.cols, -1);
    for (int y = 0; y < mask.rows; ++y) {
        for (int x = 0; x < mask.cols; ++x) {
            rows[x] = mask(y, x) != 0 ? y : rows[x];
        }
    }
    return rows;
}

} // namespace

Mask withLevelFoot(const Mask& building)
{
    // The foot is an edge of the convex hull, no steeper than this and this share of the width
    // long.
    constexpr double steepestSlope = 0.9;
    constexpr double shortestShare = 0.15;
    // The building follows it within this share of its height, along this share of its length.
    constexpr double mostGapShare = 0.06;
    constexpr double leastFollowedShare = 0.7;
    // The hull is straightened by this share of the building.
    constexpr double wobbleShare = 0.012;

    Mask seated = building.clone();
    const Contour outline = outerContour(building);
    if (outline.size() < 3) {
        return seated;
    }
    const cv::Rect bounds = cv::boundingRect(outline);
    const int floor = bounds.br().y;
    const std::vector<int> underside = undersideOf(building);
    Contour hull;
    cv::convexHull(outline, hull);
    cv::approxPolyDP(Contour(hull), hull, wobbleShare * longerSide(bounds.size()), true);
    for (std::size_t index = 0; index < hull.size(); ++index) {
        const auto [left, right] =
            std::ranges::minmax({hull[index], hull[(index + 1) % hull.size()]}, {}, &cv::Point::x);
        const int width = right.x - left.x;
        if (width < shortestShare * bounds.width ||
            std::abs(right.y - left.y) > steepestSlope * width ||
            std::min(left.y, right.y) < floor - highestFootShare * bounds.height) {
            continue;
        }
        std::vector<int> columns;
        for (int x = left.x; x <= right.x; ++x) {
            const double edge = std::lerp(1.0 * left.y, 1.0 * right.y, 1.0 * (x - left.x) / width);
            if (underside[x] > edge - mostGapShare * bounds.height && underside[x] < floor) {
                columns.push_back(x);
            }
        }
        // Under a level edge, a low gap between two feet was meant.
        if (static_cast<double>(columns.size()) > leastFollowedShare * width &&
            std::abs(right.y - left.y) > 2 * wobbleShare * bounds.height) {
            for (const int x : columns) {
                seated.col(x).rowRange(underside[x], floor) = 255;
            }
        }
    }
    return seated;
}

void levelLand(Mask& land, Mask& subject)
{
    const cv::Rect bounds = cv::boundingRect(land);
    if (bounds.empty()) {
        return;
    }
    const Mask things = opened(subject & ~land, 2 * neighbourhood);
    const std::vector<int> feet = undersideOf(things);
    const std::vector<int> bottoms = undersideOf(subject);
    std::vector<double> standing(feet.begin(), feet.end());
    std::erase_if(standing, [&](double foot) { return foot < bounds.y - neighbourhood; });
    const int level = standing.empty() ? bounds.br().y : cvRound(quantile(standing, 0.5)) + 1;
    const double highestFoot = level - highestFootShare * cv::boundingRect(things).height;
    for (int x = bounds.x; x < bounds.br().x; ++x) {
        if (feet[x] >= std::max<double>(bounds.y, highestFoot) && feet[x] < level) {
            land.col(x).rowRange(feet[x], level) = 0;
        }
        if (bottoms[x] >= bounds.y && bottoms[x] < bounds.br().y) {
            land.col(x).rowRange(bottoms[x], bounds.br().y) = 255;
        }
    }
    if (level < bounds.br().y) {
        const cv::Rect below(bounds.x, level, bounds.width, bounds.br().y - level);
        land(below) |= subject(below);
    }
    land |= withoutHoles(land) & ~things;
    subject |= land;
}

} // namespace topple::sketch
