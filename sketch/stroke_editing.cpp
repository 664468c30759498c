#include "sketch/stroke_editing.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <cmath>
#include <ranges>

namespace topple::sketch {
namespace {

double distanceToSegment(Point point, Point from, Point to)
{
    const cv::Point2d along(to.x - from.x, to.y - from.y);
    const cv::Point2d away(point.x - from.x, point.y - from.y);
    const double share =
        along == cv::Point2d() ? 0 : std::clamp(away.dot(along) / along.dot(along), 0.0, 1.0);
    return cv::norm(away - along * share);
}

double distanceTo(const Stroke& stroke, Point point)
{
    return distanceToLine(point, stroke.points) - stroke.width / 2;
}

bool overlap(const Rect& first, const Rect& second, double margin)
{
    return first.x - margin <= second.right() && second.x - margin <= first.right() &&
           first.y - margin <= second.bottom() && second.y - margin <= first.bottom();
}

/// The same line, with no two points further apart than `spacing`.
std::vector<Point> densified(const std::vector<Point>& points, double spacing)
{
    // A segment gets at most this many points, which bounds the work for a tiny spacing.
    constexpr double mostSteps = 4000;
    std::vector<Point> dense(points.begin(), points.begin() + (points.empty() ? 0 : 1));
    for (std::size_t index = 1; index < points.size(); ++index) {
        const Point from = points[index - 1];
        const Point to = points[index];
        const double steps = std::clamp(
            std::ceil(std::hypot(to.x - from.x, to.y - from.y) / spacing), 1.0, mostSteps);
        for (int step = 1; step <= steps; ++step) {
            dense.push_back(
                {std::lerp(from.x, to.x, step / steps), std::lerp(from.y, to.y, step / steps)});
        }
    }
    return dense;
}

std::vector<Stroke> remainsOf(const Stroke& stroke, const Stroke& eraser)
{
    // The stroke is sampled this many times in an eraser's width, so a cut falls near the eraser's
    // edge.
    constexpr double samplesPerEraserWidth = 8;
    // What remains is simplified to within the stroke's width over this, which is too little to
    // see.
    constexpr double simplifyDivisor = 20;
    // A piece of no more than this many samples is a crumb, and goes with what was erased.
    constexpr std::size_t longestCrumb = 2;

    if (!overlap(boundsOf(stroke.points), boundsOf(eraser.points), eraser.width)) {
        return {stroke};
    }
    std::vector<std::vector<Point>> runs(1);
    for (const Point point : densified(stroke.points, eraser.width / samplesPerEraserWidth)) {
        if (distanceTo(eraser, point) > 0) {
            runs.back().push_back(point);
        } else {
            runs.emplace_back();
        }
    }
    if (runs.size() == 1) {
        return {stroke};
    }
    if (stroke.points.front() == stroke.points.back()) {
        runs.back().insert(runs.back().end(), runs.front().begin(), runs.front().end());
        runs.front().clear();
    }
    std::vector<Stroke> remains;
    for (const std::vector<Point>& run : runs) {
        if (run.size() > longestCrumb) {
            remains.push_back(
                {simplified(run, stroke.width / simplifyDivisor), stroke.width, stroke.pen});
        }
    }
    return remains;
}

} // namespace

std::optional<int> strokeNear(const std::vector<Stroke>& strokes, Point point, double reach)
{
    std::optional<int> nearest;
    for (int index = 0; index < std::ssize(strokes); ++index) {
        if (const double distance = distanceTo(strokes[index], point); distance <= reach) {
            reach = distance;
            nearest = index;
        }
    }
    return nearest;
}

std::optional<int> strokeAround(const std::vector<Stroke>& strokes, Point point)
{
    std::optional<int> smallest;
    for (int index = 0; index < std::ssize(strokes); ++index) {
        const auto areaOf = [&](int stroke) { return boundsOf(strokes[stroke].points).area(); };
        if (contains(strokes[index].points, point) &&
            (!smallest || areaOf(index) < areaOf(*smallest))) {
            smallest = index;
        }
    }
    return smallest;
}

std::vector<int> strokesTouching(const std::vector<Stroke>& strokes, const Rect& area)
{
    std::vector<int> touching;
    for (int index = 0; index < std::ssize(strokes); ++index) {
        const std::vector<Point>& points = strokes[index].points;
        for (std::size_t point = 0; point < points.size(); ++point) {
            if (overlap(boundsOf({points[point > 0 ? point - 1 : 0], points[point]}), area, 0)) {
                touching.push_back(index);
                break;
            }
        }
    }
    return touching;
}

bool isOnOneOf(const std::vector<int>& strokes, const Drawing& drawing,
               const Correction& correction)
{
    // Further from a stroke than this many of its widths, a correction is on the picture's ink.
    constexpr double reachInWidths = 3;
    const std::optional<int> nearest =
        strokeNear(drawing.strokes, correction.at, std::numeric_limits<double>::max());
    if (!nearest || !std::ranges::binary_search(strokes, *nearest)) {
        return false;
    }
    const Stroke& stroke = drawing.strokes[*nearest];
    return drawing.pictures.empty() ||
           distanceTo(stroke, correction.at) <= reachInWidths * stroke.width;
}

void removeStrokes(Drawing& drawing, const std::vector<int>& strokes)
{
    std::erase_if(drawing.corrections, [&](const Correction& correction) {
        return isOnOneOf(strokes, drawing, correction);
    });
    for (const int index : strokes | std::views::reverse) {
        drawing.strokes.erase(drawing.strokes.begin() + index);
    }
}

void rubOut(Drawing& drawing, const Stroke& eraser)
{
    std::vector<Stroke> remaining;
    for (const Stroke& stroke : drawing.strokes) {
        std::ranges::move(remainsOf(stroke, eraser), std::back_inserter(remaining));
    }
    drawing.strokes = std::move(remaining);
    std::erase_if(drawing.flips, [&](Point flip) { return distanceTo(eraser, flip) <= 0; });
    std::erase_if(drawing.stamps, [&](const Stamp& stamp) {
        return distanceTo(eraser, stamp.at) <= eraser.width / 2;
    });
    for (Picture& picture : drawing.pictures) {
        if (overlap(picture.boundsOnSheet(), boundsOf(eraser.points), eraser.width / 2)) {
            picture.erasures.push_back(eraser.mappedBy(picture.place.inverted()));
        }
    }
}

void reframe(Drawing& drawing, int index, const Framing& framing)
{
    Picture& picture = drawing.pictures[index];
    const Picture before = picture;
    picture.reframe(framing);
    // What is drawn beside the only picture was drawn on its paper too.
    const Rect area = before.boundsOnSheet();
    const auto isOnIt = [&](const std::vector<Point>& points) {
        return overlap(area, boundsOf(points), 0) || drawing.pictures.size() == 1;
    };
    const auto carried = [&](const std::vector<Point>& points) {
        return isOnIt(points) ? before.place.map(reframed(before.place.inverted().map(points),
                                                          before.framing, framing))
                              : points;
    };
    for (Stroke& stroke : drawing.strokes) {
        stroke.points = carried(stroke.points);
    }
    for (Point& flip : drawing.flips) {
        flip = carried({flip}).front();
    }
    for (Stamp& stamp : drawing.stamps) {
        stamp.at = carried({stamp.at}).front();
    }
    for (Correction& correction : drawing.corrections) {
        correction.at = carried({correction.at}).front();
    }
}

std::vector<Point> simplified(const std::vector<Point>& points, double tolerance)
{
    // OpenCV's version takes floats and reorders a line that ends where it starts.
    std::vector<Point> kept(points.begin(), points.begin() + (points.empty() ? 0 : 1));
    std::size_t anchor = 0;
    for (std::size_t next = 1; next < points.size(); ++next) {
        const auto strays = [&](Point point) {
            return distanceToSegment(point, points[anchor], points[next + 1]) > tolerance;
        };
        const auto skipped = std::span(points).subspan(anchor + 1, next - anchor);
        if (next + 1 == points.size() || std::ranges::any_of(skipped, strays)) {
            kept.push_back(points[next]);
            anchor = next;
        }
    }
    return kept;
}

bool contains(const Ring& ring, Point point)
{
    std::vector<cv::Point2f> polygon;
    for (const Point corner : ring) {
        polygon.emplace_back(corner.x - point.x, corner.y - point.y);
    }
    return polygon.size() > 2 && cv::pointPolygonTest(polygon, {}, false) > 0;
}

bool onlyAddsMarks(const Drawing& before, Drawing after)
{
    after.strokes.resize(std::min(after.strokes.size(), before.strokes.size()));
    after.stamps = before.stamps;
    return after == before;
}

Rect extentOf(const Drawing& drawing)
{
    std::vector<Point> points;
    for (const Picture& picture : drawing.pictures) {
        std::ranges::copy(cornersOf(picture.boundsOnSheet()), std::back_inserter(points));
    }
    for (const Stroke& stroke : drawing.strokes) {
        points.insert(points.end(), stroke.points.begin(), stroke.points.end());
    }
    for (const Stamp& stamp : drawing.stamps) {
        points.push_back(stamp.at);
    }
    return boundsOf(points);
}

} // namespace topple::sketch
