#include "sketch/picture/framing.h"

#include "sketch/picture/darkness.h"
#include "sketch/picture/page_finder.h"
#include "sketch/raster.h"

#include <opencv2/imgproc.hpp>

#include <numbers>
#include <optional>

namespace topple::sketch {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;
/// People draw this many degrees crooked on a straight page, and turning it would not help.
constexpr double smallestSkew = 2.5;
/// An edge more than this many degrees off an axis was meant as a slope.
constexpr double largestSkew = 20;
/// Skew is measured at this many pixels along the longer side, since it needs no fine detail.
constexpr int skewSearchSide = 600;

std::vector<cv::Point2f> toOpenCv(std::span<const Point> points)
{
    std::vector<cv::Point2f> result;
    for (const Point point : points) {
        result.emplace_back(static_cast<float>(point.x), static_cast<float>(point.y));
    }
    return result;
}

cv::Size straightSize(const Framing& framing)
{
    const std::vector<cv::Point2f> at = toOpenCv(framing.corners);
    return {std::max(1, cvRound((cv::norm(at[1] - at[0]) + cv::norm(at[2] - at[3])) / 2)),
            std::max(1, cvRound((cv::norm(at[3] - at[0]) + cv::norm(at[2] - at[1])) / 2))};
}

Rect straightRect(const Framing& framing)
{
    const cv::Size2d size = straightSize(framing);
    return {0, 0, size.width, size.height};
}

cv::Matx33d straightToPhoto(const Framing& framing)
{
    return cv::getPerspectiveTransform(toOpenCv(cornersOf(straightRect(framing))),
                                       toOpenCv(framing.corners));
}

Point projected(Point point, const cv::Matx33d& transform)
{
    const cv::Vec3d mapped = transform * cv::Vec3d(point.x, point.y, 1);
    return {mapped[0] / mapped[2], mapped[1] / mapped[2]};
}

Ring toPhoto(Ring points, const Framing& framing)
{
    const cv::Matx33d transform = straightToPhoto(framing);
    for (Point& point : points) {
        point = projected(point, transform);
    }
    return points;
}

Framing framingOf(const Ring& corners)
{
    return {{corners[0], corners[1], corners[2], corners[3]}};
}

/// A page counts only with all four corners in view: else its perspective is unknown.
std::optional<Framing> framePage(const cv::Mat1b& photo)
{
    // The outline is simplified by this share of its perimeter, leaving four corners of a bent
    // sheet.
    constexpr double simplifyShare = 0.015;
    // A corner within this share of the photo's longer side from its border is where the page runs
    // out of view, and no true corner.
    constexpr double borderShare = 0.005;
    // The frame steps inside the page by this share of its longer side, as the edge would read as a
    // line.
    constexpr double insetShare = 0.012;

    const std::vector<cv::Point2f> page = findPage(photo);
    if (page.empty()) {
        return std::nullopt;
    }
    std::vector<cv::Point2f> quad;
    cv::approxPolyDP(page, quad, simplifyShare * cv::arcLength(page, true), true);
    const auto edge = static_cast<float>(borderShare * longerSide(photo.size()));
    const cv::Rect2f view(edge, edge, static_cast<float>(photo.cols) - 2 * edge,
                          static_cast<float>(photo.rows) - 2 * edge);
    if (quad.size() != 4 ||
        !std::ranges::all_of(quad, [&](cv::Point2f corner) { return view.contains(corner); })) {
        return std::nullopt;
    }
    if (cv::contourArea(quad, true) < 0) {
        std::ranges::reverse(quad);
    }
    std::ranges::rotate(
        quad, std::ranges::min_element(quad, {}, [](cv::Point2f at) { return at.x + at.y; }));
    Ring corners;
    for (const cv::Point2f corner : quad) {
        corners.push_back({corner.x, corner.y});
    }
    const Framing exact = framingOf(corners);
    const Rect sheet = straightRect(exact);
    const double inset = insetShare * std::max(sheet.width, sheet.height);
    return framingOf(toPhoto(
        cornersOf({inset, inset, sheet.width - 2 * inset, sheet.height - 2 * inset}), exact));
}

/// The directions of the gradient, in degrees, wherever it crosses the edge of a line.
std::vector<float> edgeDirectionsIn(const cv::Mat1b& darkness)
{
    // A blur of this standard deviation and size, in pixels, keeps gradients from following the
    // pixel grid.
    constexpr double blurSigma = 1.5;
    constexpr int blurSize = 13;
    // A gradient under this share of the strongest is grain, and not the edge of a line.
    constexpr float leastEdgeShare = 0.2F;
    // So many rows at a time stay in the cache.
    constexpr int bandHeight = 32;

    const cv::Mat kernel = cv::getGaussianKernel(blurSize, blurSigma, CV_32F);
    cv::Mat1f smooth;
    cv::sepFilter2D(darkness, smooth, CV_32F, kernel, kernel);
    std::vector<cv::Point2f> gradients;
    float weakest = 0; // Squared. It rises as stronger gradients turn up.
    cv::Mat1f alongX;
    cv::Mat1f alongY;
    for (int top = 0; top < smooth.rows; top += bandHeight) {
        const cv::Mat1f band = smooth.rowRange(top, std::min(top + bandHeight, smooth.rows));
        cv::Scharr(band, alongX, CV_32F, 1, 0);
        cv::Scharr(band, alongY, CV_32F, 0, 1);
        for (int y = 0; y < band.rows; ++y) {
            for (int x = 0; x < band.cols; ++x) {
                const cv::Point2f gradient(alongX(y, x), alongY(y, x));
                if (const float squared = gradient.dot(gradient); squared > weakest) {
                    gradients.push_back(gradient);
                    weakest = std::max(weakest, leastEdgeShare * leastEdgeShare * squared);
                }
            }
        }
    }
    std::vector<float> directions;
    for (const cv::Point2f gradient : gradients) {
        if (gradient.dot(gradient) > weakest) {
            directions.push_back(cv::fastAtan2(gradient.y, gradient.x));
        }
    }
    return directions;
}

/// The angle, in degrees clockwise, by which most edges miss the axes; 0 if they do not agree.
double skewOf(const cv::Mat1b& page)
{
    // Turning a page turns both axes, so the vertical edges must lean the same way as the
    // horizontal ones, by at least this share as much.
    constexpr double leastAgreement = 0.35;

    const std::vector<float> edges =
        edgeDirectionsIn(darknessOf(shrunkTo(page, skewSearchSide)).levels);
    // Vertical and horizontal edges are kept apart, since leaning posts or a roof are no skew.
    std::array<std::vector<double>, 2> deviations;
    for (const float direction : edges) {
        const int quarter = cvRound(direction / 90);
        if (const double deviation = direction - 90.0 * quarter;
            std::abs(deviation) < largestSkew) {
            deviations[quarter % 2].push_back(deviation);
        }
    }
    const double verticalSkew = quantile(deviations[0], 0.5);
    const double horizontalSkew = quantile(deviations[1], 0.5);
    // Over this many fifths of the edges must lie near an axis, or there are no axes to go by.
    constexpr std::size_t leastFifths = 2;
    const bool isMostlyStraight =
        (deviations[0].size() + deviations[1].size()) * 5 > edges.size() * leastFifths;
    const bool agree = verticalSkew * horizontalSkew > 0 &&
                       std::abs(verticalSkew) > leastAgreement * std::abs(horizontalSkew);
    return isMostlyStraight && agree && std::abs(horizontalSkew) >= smallestSkew ? horizontalSkew
                                                                                 : 0;
}

/// Turns the framing, and grows it to hold all that it held before.
Framing deskewed(const Framing& framing, double degrees)
{
    const Rect sheet = straightRect(framing);
    const double sine = std::abs(std::sin(degrees * radiansPerDegree));
    const double cosine = std::cos(degrees * radiansPerDegree);
    const double width = sheet.width * cosine + sheet.height * sine;
    const double height = sheet.height * cosine + sheet.width * sine;
    const Rect grown{(sheet.width - width) / 2, (sheet.height - height) / 2, width, height};
    return turned(framingOf(toPhoto(cornersOf(grown), framing)), degrees);
}

} // namespace

Framing wholeImage(const GrayImage& photo)
{
    const cv::Size2d size(photo.width, photo.height);
    return framingOf(cornersOf({0, 0, size.width, size.height}));
}

Framing guessFraming(const GrayImage& photo)
{
    // A picture under this many pixels on a side is an icon or pixel art, and not a photo.
    constexpr int smallestPhoto = 100;

    if (std::min(photo.width, photo.height) < smallestPhoto) {
        return wholeImage(photo);
    }
    const std::optional<Framing> page = framePage(viewOf(photo));
    const Framing framing = page.value_or(wholeImage(photo));
    const double skew = page ? skewOf(viewOf(straighten(photo, framing))) : skewOf(viewOf(photo));
    return skew == 0 ? framing : deskewed(framing, skew);
}

bool isUsable(const Framing& framing, const GrayImage& photo)
{
    // A corner lies within this many of the photo's longer sides from its centre. That leaves room
    // to turn the frame, and bounds the size of the straightened picture.
    constexpr double farthestCorner = 1.5;

    const double reach = std::max(photo.width, photo.height);
    const bool isNear = std::ranges::all_of(framing.corners, [&](Point corner) {
        return std::hypot(corner.x - photo.width / 2.0, corner.y - photo.height / 2.0) <
               farthestCorner * reach;
    });
    const std::vector<cv::Point2f> corners = toOpenCv(framing.corners);
    return isNear && cv::isContourConvex(corners) && cv::contourArea(corners, true) >= 1;
}

Framing turned(const Framing& framing, double degrees)
{
    const Rect sheet = straightRect(framing);
    const double sine = std::sin(degrees * radiansPerDegree);
    const double cosine = std::cos(degrees * radiansPerDegree);
    Ring corners = cornersOf(sheet);
    for (Point& corner : corners) {
        const Point arm{corner.x - sheet.width / 2, corner.y - sheet.height / 2};
        corner = {sheet.width / 2 + arm.x * cosine - arm.y * sine,
                  sheet.height / 2 + arm.x * sine + arm.y * cosine};
    }
    return framingOf(toPhoto(corners, framing));
}

GrayImage straighten(const GrayImage& photo, const Framing& framing)
{
    // The bare paper is a median over this many pixels, in a copy this many pixels long. At that
    // size the median is wider than any line.
    constexpr int paperMedianSize = 15;
    constexpr int paperSide = 200;

    if (framing == wholeImage(photo)) {
        return photo;
    }
    // OpenCV puts a pixel's centre at whole numbers, where the sheet has its corner.
    const cv::Matx33d toCorner(1, 0, 0.5, 0, 1, 0.5, 0, 0, 1);
    const cv::Matx33d transform = toCorner.inv() * straightToPhoto(framing) * toCorner;
    cv::Mat1b straight;
    cv::warpPerspective(viewOf(photo), straight, transform, straightSize(framing),
                        static_cast<int>(cv::INTER_LINEAR) | cv::WARP_INVERSE_MAP,
                        cv::BORDER_REPLICATE);

    // Beyond the photo, continue the paper but not the lines that reach its edge.
    Mask inPhoto;
    cv::warpPerspective(Mask(photo.height, photo.width, 255), inPhoto, transform, straight.size(),
                        static_cast<int>(cv::INTER_NEAREST) | cv::WARP_INVERSE_MAP);
    if (cv::countNonZero(inPhoto) < inPhoto.rows * inPhoto.cols) {
        cv::Mat1b paper;
        cv::medianBlur(shrunkTo(straight, paperSide), paper, paperMedianSize);
        cv::resize(paper, paper, straight.size());
        paper.copyTo(straight, ~inPhoto);
    }
    return imageOf(straight);
}

Point fromPhoto(Point point, const Framing& framing)
{
    return projected(point, straightToPhoto(framing).inv());
}

std::vector<Point> reframed(std::vector<Point> points, const Framing& from, const Framing& to)
{
    const cv::Matx33d transform = straightToPhoto(to).inv() * straightToPhoto(from);
    for (Point& point : points) {
        point = projected(point, transform);
    }
    return points;
}

Rect boundsInPhoto(const Rect& rect, const Framing& framing)
{
    return boundsOf(toPhoto(cornersOf(rect), framing));
}

} // namespace topple::sketch
