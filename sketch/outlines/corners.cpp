#include "sketch/outlines/corners.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace topple::sketch {
namespace {

/// Shapes are searched for corners at no more than this many pixels along their longer side.
constexpr int cornerSearchSide = 640;
/// A Shi-Tomasi response under this share of the shape's strongest is wobble, not a corner.
constexpr double cornerQuality = 0.12;

double thicknessOf(const Mask& shape)
{
    cv::Mat1f depth;
    cv::distanceTransform(padded(shape, 1), depth, cv::DIST_L2, cv::DIST_MASK_3);
    double deepest = 0;
    cv::minMaxIdx(depth, nullptr, &deepest);
    return 2 * deepest;
}

/// Lists the outer edge first, and then the holes that are large enough to have been meant.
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

/// Whether the edge has a dent of about `depth` with a real inner corner in it. A bent plank
/// has a deep dent too, but a smooth one.
bool hasInnerCorner(const Contour& contour, double depth)
{
    // A turn with a smaller cosine than this, about 45 degrees, is a corner and not a bend.
    constexpr double sharpestBend = 0.7;
    // The edge is simplified by this share of `depth`, which removes wobble and keeps the dent.
    constexpr double simplifyShare = 0.6;
    // The corner must lie this share of `depth` inside the convex hull. It is under 1 because a
    // drawn corner is rounded and falls short.
    constexpr double leastDepthShare = 0.7;

    Contour simple;
    cv::approxPolyDP(contour, simple, simplifyShare * depth, true);
    Contour hull;
    cv::convexHull(contour, hull);
    const double winding = cv::contourArea(simple, true);
    for (std::size_t index = 0; index < simple.size(); ++index) {
        const cv::Point corner = simple[(index + 1) % simple.size()];
        const cv::Point2d in = corner - simple[index];
        const cv::Point2d out = simple[(index + 2) % simple.size()] - corner;
        if (in.cross(out) * winding < 0 &&
            in.dot(out) < sharpestBend * cv::norm(in) * cv::norm(out) &&
            cv::pointPolygonTest(hull, corner, true) > leastDepthShare * depth) {
            return true;
        }
    }
    return false;
}

/// A small oval is a hasty block, but a large dome is meant as one.
bool isBlockShaped(const Contour& contour, double thickness, double drawingSize)
{
    // A shape thicker than this share of the drawing's size is large enough for its form to be
    // meant.
    constexpr double largeShare = 0.2;
    // A shape with this ratio of length to width is a plank or a post.
    constexpr double slenderAspect = 4;
    // A large block follows the axes for this share of its outline, once wobble of this share of
    // its thickness is smoothed out.
    constexpr double leastAlignedShare = 0.6;
    constexpr double wobbleShare = 0.04;
    // A block fills these shares of the rectangle around it. An oval fills 0.79, so it passes if it
    // is small and fails if it is large. A slender block loses much to a slight bend.
    constexpr double leastFillIfLarge = 0.83;
    constexpr double leastFillIfSmall = 0.66;
    constexpr double leastFillIfSlender = 0.56;

    const bool isLarge = thickness > largeShare * drawingSize;
    const cv::Size2f size = cv::minAreaRect(contour).size;
    const bool isSlender =
        std::max(size.width, size.height) > slenderAspect * std::min(size.width, size.height);
    const bool isAskew =
        isLarge && axisAlignedShare(contour, wobbleShare * thickness) < leastAlignedShare;
    const double leastFill = isLarge ? leastFillIfLarge : leastFillIfSmall;
    return !isAskew && rectangularity(contour) > (isSlender ? leastFillIfSlender : leastFill);
}

std::vector<cv::Point2f> shiTomasiCorners(const Mask& shape, double smallestDetail)
{
    // The detector's radius is this share of the smallest detail, so that its window does not take
    // in both corners of one. The radius stays between one and this many pixels.
    constexpr double radiusShare = 0.35;
    constexpr int largestRadius = 4;
    // The window spans this many standard deviations of the blur, which hides the pixels'
    // staircase.
    constexpr double sigmasPerWindow = 5;

    const cv::Mat1b small = shrunkTo(shape, cornerSearchSide);
    const double scale = static_cast<double>(longerSide(small.size())) / longerSide(shape.size());
    const int window =
        2 * std::clamp(cvRound(radiusShare * smallestDetail * scale), 1, largestRadius) + 1;
    const int margin = 2 * window;
    cv::Mat1b smooth;
    cv::GaussianBlur(padded(small, margin), smooth, {}, window / sigmasPerWindow);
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
    // An edge wobbles by the lesser of a share of the shape's thickness and a share of its length.
    // Outlines are drawn by hand, and wobble more than the edges of filled shapes.
    constexpr double outlinedWobblePerThickness = 0.4;
    constexpr double outlinedWobblePerLength = 0.035;
    constexpr double filledWobblePerThickness = 0.2;
    constexpr double filledWobblePerLength = 0.012;
    // A detail under this many stroke widths, or this many pixels, is a flaw of the line itself.
    constexpr double smallestDetailInStrokes = 2;
    constexpr double smallestDetailInPixels = 4;
    // The detector places corners off the edge. One is moved onto an edge that is within this many
    // times the smallest detail, and is dropped otherwise.
    constexpr double attachReach = 2;

    const double thickness = thicknessOf(shape);
    const double wobble = strokeWidth > 0
                              ? std::min(outlinedWobblePerThickness * thickness,
                                         outlinedWobblePerLength * longerSide(shape.size()))
                              : std::min(filledWobblePerThickness * thickness,
                                         filledWobblePerLength * longerSide(shape.size()));
    const double smallestDetail =
        std::max({smallestDetailInStrokes * strokeWidth, smallestDetailInPixels, wobble});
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
        attachToNearest(contours, corner, attachReach * smallestDetail);
    }
    for (CorneredContour& contour : contours) {
        std::ranges::sort(contour.corners);
        const auto repeats = std::ranges::unique(contour.corners);
        contour.corners.erase(repeats.begin(), repeats.end());
    }
    return contours;
}

} // namespace topple::sketch
