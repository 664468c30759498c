#include "sketch/guesses/shape.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// The sine of 15 degrees. What is turned further than this from an axis is slanted.
constexpr double uprightSine = 0.26;

double sineOffAxes(Point direction)
{
    return std::min(std::abs(direction.x), std::abs(direction.y));
}

/// Each diagonal of the hull is tried with the furthest corner on either side of it.
void inscribeIn(const Ring& hull, Shape& shape)
{
    double largestTriangle = 0;
    double largestQuadrilateral = 0;
    for (std::size_t first = 0; first < hull.size(); ++first) {
        for (std::size_t second = first + 1; second < hull.size(); ++second) {
            const auto areaWith = [&](Point corner) {
                return cross(hull[second] - hull[first], corner - hull[first]) / 2;
            };
            const auto [left, right] = std::ranges::minmax(hull, {}, areaWith);
            if (const double area = areaWith(right) - areaWith(left); area > largestQuadrilateral) {
                largestQuadrilateral = area;
                shape.quadrilateral = {hull[first], left, hull[second], right};
            }
            for (const Point apex : {left, right}) {
                if (const double area = std::abs(areaWith(apex)); area > largestTriangle) {
                    largestTriangle = area;
                    shape.triangle = {hull[first], hull[second], apex};
                }
            }
        }
    }
    shape.triangleFill = largestTriangle / areaOf(hull);
    shape.quadrilateralFill = largestQuadrilateral / areaOf(hull);
}

} // namespace

Shape::Shape(const Ring& outline) : bounds(boundsOf(outline))
{
    // Wobble under this share of the outline's longer side is smoothed out.
    constexpr double finestDetail = 0.006;

    const double side = longerSide(bounds);
    ring = keyPointsOfRing(outline, finestDetail * side);
    area = areaOf(ring);
    if (area == 0) {
        return;
    }
    // OpenCV works in single precision, so it gets the shape at the origin and of size one.
    const Point origin = centreOf(bounds);
    std::vector<cv::Point2f> points;
    for (const Point point : ring) {
        points.emplace_back(cv::Point2d(point.x - origin.x, point.y - origin.y) / side);
    }
    std::vector<int> corners;
    cv::convexHull(points, corners);
    Ring hull;
    for (const int corner : corners) {
        hull.push_back(ring[corner]);
    }
    solidity = area / areaOf(hull);
    inscribeIn(hull, *this);

    const cv::RotatedRect box = cv::minAreaRect(points);
    const bool isWide = box.size.width >= box.size.height;
    const double angle = (box.angle + (isWide ? 0.0 : 90.0)) * CV_PI / 180;
    const Point centre = origin + side * Point{box.center.x, box.center.y};
    const Point half = side * std::max(box.size.width, box.size.height) / 2 *
                       Point{std::cos(angle), std::sin(angle)};
    axis = {centre - half, centre + half};
    thickness = side * std::min(box.size.width, box.size.height);
}

double Shape::tilt() const
{
    return sineOffAxes(axis.direction());
}

Form Shape::form() const
{
    // A shape with a dent covers less than this share of its hull.
    constexpr double leastSolidity = 0.85;
    // A hand's triangle has blunt tips, and its circle flat stretches. See the fills in Shape.
    constexpr double leastTriangleFill = 0.78;
    constexpr double mostRoundFill = 0.745;
    // A disc is no longer than this for its width, and a plank is at least this long.
    constexpr double longestDisc = 1.55;
    constexpr double shortestPlank = 3.2;
    // A box or a plank covers this share of the rectangle around it.
    constexpr double leastBoxFill = 0.66;

    if (solidity < leastSolidity) {
        return Form::Other;
    }
    if (triangleFill > leastTriangleFill) {
        return Form::Triangle;
    }
    if (quadrilateralFill < mostRoundFill && aspect() < longestDisc) {
        return Form::Disc;
    }
    if (tilt() < uprightSine && area > leastBoxFill * bounds.area()) {
        return Form::Box;
    }
    const bool isPlank =
        aspect() > shortestPlank && area > leastBoxFill * axis.length() * thickness;
    return isPlank ? Form::Plank : Form::Other;
}

double uprightShareOf(const Ring& ring)
{
    double upright = 0;
    double total = 0;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const Segment side{ring[index], ring[(index + 1) % ring.size()]};
        total += side.length();
        upright += sineOffAxes(side.direction()) < uprightSine ? side.length() : 0;
    }
    return total > 0 ? upright / total : 0;
}

std::size_t squareCornersOf(const Ring& ring)
{
    const auto runsAcross = [&](std::size_t side) {
        const Point along = ring[(side + 1) % ring.size()] - ring[side % ring.size()];
        return std::abs(along.x) > std::abs(along.y);
    };
    std::size_t corners = 0;
    for (std::size_t side = 0; side < ring.size(); ++side) {
        corners += runsAcross(side) == runsAcross(side + 1) ? 0 : 1;
    }
    return corners;
}

} // namespace topple::sketch
