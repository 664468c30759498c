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
/// People draw this crooked on a straight page, and turning it would not help.
constexpr double smallestSkew = 2.5;
constexpr double largestSkew = 20;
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
    const std::vector<cv::Point2f> page = findPage(photo);
    if (page.empty()) {
        return std::nullopt;
    }
    std::vector<cv::Point2f> quad;
    cv::approxPolyDP(page, quad, 0.015 * cv::arcLength(page, true), true);
    const auto edge = static_cast<float>(0.005 * longerSide(photo.size()));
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
    // Step inside the paper's edge, which would read as a line.
    const Framing exact = framingOf(corners);
    const Rect sheet = straightRect(exact);
    const double inset = 0.012 * std::max(sheet.width, sheet.height);
    return framingOf(toPhoto(
        cornersOf({inset, inset, sheet.width - 2 * inset, sheet.height - 2 * inset}), exact));
}

/// The angle, in degrees clockwise, by which most edges miss the axes; 0 if they do not agree.
double skewOf(const cv::Mat1b& page)
{
    cv::Mat1f darkness;
    darknessOf(shrunkTo(page, skewSearchSide)).convertTo(darkness, CV_32F);
    cv::GaussianBlur(darkness, darkness, {}, 1.5);
    cv::Mat1f alongX;
    cv::Mat1f alongY;
    cv::Scharr(darkness, alongX, CV_32F, 1, 0);
    cv::Scharr(darkness, alongY, CV_32F, 0, 1);
    cv::Mat1f strength;
    cv::Mat1f direction;
    cv::cartToPolar(alongX, alongY, strength, direction, true);
    double strongest = 0;
    cv::minMaxIdx(strength, nullptr, &strongest);

    // Level and upright edges are kept apart: italic uprights or a roof are no skew.
    std::array<std::vector<double>, 2> deviations;
    std::size_t edges = 0;
    for (int y = 0; y < strength.rows; ++y) {
        for (int x = 0; x < strength.cols; ++x) {
            if (strength(y, x) > 0.2 * strongest) {
                const int quarter = cvRound(direction(y, x) / 90);
                const double deviation = direction(y, x) - 90.0 * quarter;
                ++edges;
                if (std::abs(deviation) < largestSkew) {
                    deviations[quarter % 2].push_back(deviation);
                }
            }
        }
    }
    const double verticalSkew = quantile(deviations[0], 0.5);
    const double horizontalSkew = quantile(deviations[1], 0.5);
    const bool isMostlyStraight = (deviations[0].size() + deviations[1].size()) * 5 > edges * 2;
    const bool agree = verticalSkew * horizontalSkew > 0 &&
                       std::abs(verticalSkew) > 0.35 * std::abs(horizontalSkew);
    return isMostlyStraight && agree && std::abs(horizontalSkew) >= smallestSkew ? horizontalSkew
                                                                                 : 0;
}

/// Turned, and grown to hold all that it held before.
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
    const double reach = std::max(photo.width, photo.height);
    const bool isNear = std::ranges::all_of(framing.corners, [&](Point corner) {
        return std::hypot(corner.x - photo.width / 2.0, corner.y - photo.height / 2.0) <
               1.5 * reach;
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
        cv::medianBlur(shrunkTo(straight, 200), paper, 15);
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
