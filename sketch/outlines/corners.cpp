#include "sketch/outlines/corners.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace topple::sketch {
namespace {

/// Shapes are searched for corners at no more than this size.
constexpr int cornerSearchSide = 640;
constexpr double cornerQuality = 0.12;

double thicknessOf(const Mask& shape)
{
    cv::Mat1f depth;
    cv::distanceTransform(padded(shape, 1), depth, cv::DIST_L2, cv::DIST_MASK_3);
    double deepest = 0;
    cv::minMaxIdx(depth, nullptr, &deepest);
    return 2 * deepest;
}

/// The outer edge first, then the holes that are more than flaws.
std::vector<Contour> contoursOf(const Mask& shape, double smallestDetail)
{
    std::vector<Contour> contours;
    cv::findContours(shape, contours, cv::RETR_LIST, cv::CHAIN_APPROX_NONE);
    std::ranges::stable_sort(contours, std::greater{},
                             [](const Contour& contour) { return cv::contourArea(contour); });
    while (contours.size() > 1 &&
           cv::contourArea(contours.back()) < smallestDetail * smallestDetail) {
        contours.pop_back();
    }
    return contours;
}

/// Whether the edge has a dent deeper than `depth` with a real inner corner in it. A bent plank
/// has a deep dent too, but a smooth one.
bool hasInnerCorner(const Contour& contour, double depth)
{
    constexpr double sharpestBend = 0.7; // Cosine of the turn: 45 degrees.
    Contour simple;
    cv::approxPolyDP(contour, simple, 0.6 * depth, true);
    Contour hull;
    cv::convexHull(contour, hull);
    const double winding = cv::contourArea(simple, true);
    for (std::size_t index = 0; index < simple.size(); ++index) {
        const cv::Point corner = simple[(index + 1) % simple.size()];
        const cv::Point2d in = corner - simple[index];
        const cv::Point2d out = simple[(index + 2) % simple.size()] - corner;
        if (in.cross(out) * winding < 0 &&
            in.dot(out) < sharpestBend * cv::norm(in) * cv::norm(out) &&
            cv::pointPolygonTest(hull, corner, true) > 0.7 * depth) {
            return true;
        }
    }
    return false;
}

/// A small oval is a hasty block, but a large dome is meant as one.
bool isBlockShaped(const Contour& contour, double thickness, double drawingSize)
{
    const bool isLarge = thickness > 0.2 * drawingSize;
    const cv::Size2f size = cv::minAreaRect(contour).size;
    const bool isSlender =
        std::max(size.width, size.height) > 4 * std::min(size.width, size.height);
    const bool isAskew = isLarge && axisAlignedShare(contour, 0.04 * thickness) < 0.6;
    const double leastFill = isLarge ? 0.83 : 0.66;
    return !isAskew && rectangularity(contour) > (isSlender ? 0.56 : leastFill);
}

std::vector<cv::Point2f> shiTomasiCorners(const Mask& shape, double smallestDetail)
{
    const cv::Mat1b small = shrunkTo(shape, cornerSearchSide);
    const double scale = static_cast<double>(longerSide(small.size())) / longerSide(shape.size());
    const int window = 2 * std::clamp(cvRound(0.35 * smallestDetail * scale), 1, 4) + 1;
    const int margin = 2 * window;
    cv::Mat1b smooth;
    cv::GaussianBlur(padded(small, margin), smooth, {}, window / 5.0);
    std::vector<cv::Point2f> corners;
    cv::goodFeaturesToTrack(smooth, corners, 0, cornerQuality, window, cv::noArray(), window);
    for (cv::Point2f& corner : corners) {
        corner = (corner - cv::Point2f(cv::Point(margin, margin))) / scale;
    }
    return corners;
}

void attachToNearest(std::vector<CorneredContour>& contours, cv::Point corner, double reach)
{
    CorneredContour* owner = nullptr;
    int ownIndex = 0;
    double nearest = reach * reach;
    for (CorneredContour& contour : contours) {
        for (int index = 0; index < std::ssize(contour.points); ++index) {
            const cv::Point offset = contour.points[index] - corner;
            if (offset.ddot(offset) < nearest) {
                nearest = offset.ddot(offset);
                owner = &contour;
                ownIndex = index;
            }
        }
    }
    if (owner != nullptr) {
        owner->corners.push_back(ownIndex);
    }
}

} // namespace

std::optional<std::vector<CorneredContour>> findCorners(const Mask& shape, double strokeWidth,
                                                        double drawingSize)
{
    const double thickness = thicknessOf(shape);
    // Wobble grows with the stroke width and the shape. Filled shapes have less of it.
    const double wobble = strokeWidth > 0
                              ? std::min(0.4 * thickness, 0.035 * longerSide(shape.size()))
                              : std::min(0.2 * thickness, 0.012 * longerSide(shape.size()));
    const double smallestDetail = std::max({2 * strokeWidth, 4.0, wobble});
    std::vector<Contour> edges = contoursOf(shape, smallestDetail);
    if (edges.size() == 1 && isBlockShaped(edges[0], thickness, drawingSize) &&
        !hasInnerCorner(edges[0], smallestDetail)) {
        return std::nullopt;
    }
    std::vector<CorneredContour> contours;
    contours.reserve(edges.size());
    for (Contour& edge : edges) {
        contours.push_back({.points = std::move(edge)});
    }
    for (const cv::Point2f corner : shiTomasiCorners(shape, smallestDetail)) {
        attachToNearest(contours, corner, 2 * smallestDetail);
    }
    for (CorneredContour& contour : contours) {
        std::ranges::sort(contour.corners);
        const auto repeats = std::ranges::unique(contour.corners);
        contour.corners.erase(repeats.begin(), repeats.end());
    }
    return contours;
}

} // namespace topple::sketch
