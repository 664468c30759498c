#include "tests/bench/ink_resemblance.h"

#include "physics/world/body.h"

#include <opencv2/imgproc.hpp>

namespace topple::bench {
namespace {

// In pixels.
constexpr int frameSide = 400;
constexpr int tolerance = 16;
constexpr int floorHeight = 16;
constexpr int jointWidth = 5;
constexpr int margin = 8; ///< Around the frame, so that what touches its edge has a boundary there.

using Lines = std::vector<sketch::Polyline>;

sketch::Rect boundsOfAll(const Lines& lines)
{
    sketch::Polyline points;
    for (const sketch::Polyline& line : lines) {
        points.insert(points.end(), line.begin(), line.end());
    }
    return sketch::boundsOf(points);
}

/// The convex pieces of the blocks and platforms, with y down.
Lines piecesOfStructure(const physics::Level& level, const physics::RuleSet& rules)
{
    Lines pieces;
    for (const physics::LevelObject& object : level.objects) {
        if (object.kind != physics::ObjectKind::Block &&
            object.kind != physics::ObjectKind::Platform) {
            continue;
        }
        for (const auto& piece : physics::piecesOf(physics::shapeOf(object, rules), object.pose)) {
            sketch::Polyline& corners = pieces.emplace_back();
            for (const physics::Vec2 corner : piece) {
                corners.push_back({corner.x, -corner.y});
            }
        }
    }
    return pieces;
}

/// The lines, stretched so that their bounding box is the frame.
std::vector<std::vector<cv::Point>> inFrame(const Lines& lines, cv::Size frame)
{
    const sketch::Rect bounds = boundsOfAll(lines);
    std::vector<std::vector<cv::Point>> stretched;
    for (const sketch::Polyline& line : lines) {
        std::vector<cv::Point>& pixels = stretched.emplace_back();
        for (const sketch::Point point : line) {
            pixels.emplace_back(
                margin + cvRound((point.x - bounds.x) / bounds.width * (frame.width - 1)),
                margin + cvRound((point.y - bounds.y) / bounds.height * (frame.height - 1)));
        }
    }
    return stretched;
}

cv::Mat blankFor(cv::Size frame)
{
    return cv::Mat::zeros(frame + cv::Size(2 * margin, 2 * margin), CV_8U);
}

cv::Mat boundaryOf(const Lines& pieces, cv::Size frame)
{
    cv::Mat filled = blankFor(frame);
    for (const std::vector<cv::Point>& piece : inFrame(pieces, frame)) {
        cv::fillConvexPoly(filled, piece, 255);
    }
    cv::morphologyEx(filled, filled, cv::MORPH_CLOSE, cv::Mat::ones(jointWidth, jointWidth, CV_8U));
    cv::Mat inner;
    cv::erode(filled, inner, cv::Mat());
    return filled - inner;
}

/// The share of the pixels of `marks` that lie within the tolerance of one of `others`.
double shareNear(const cv::Mat& marks, const cv::Mat& others)
{
    if (cv::countNonZero(marks) == 0 || cv::countNonZero(others) == 0) {
        return 0;
    }
    cv::Mat distances;
    cv::distanceTransform(others == 0, distances, cv::DIST_L2, cv::DIST_MASK_PRECISE);
    return static_cast<double>(cv::countNonZero(marks & (distances <= tolerance))) /
           cv::countNonZero(marks);
}

} // namespace

double resemblanceOf(const Lines& strokes, const physics::Level& level,
                     const physics::RuleSet& rules)
{
    const Lines pieces = piecesOfStructure(level, rules);
    const sketch::Rect drawn = boundsOfAll(strokes);
    const sketch::Rect built = boundsOfAll(pieces);
    if (drawn.area() <= 0 || built.area() <= 0) {
        return 0;
    }
    const double zoom = frameSide / std::max(drawn.width, drawn.height);
    const cv::Size frame(std::max(1, cvRound(drawn.width * zoom)),
                         std::max(1, cvRound(drawn.height * zoom)));
    if (frame.height <= floorHeight) {
        return 0;
    }
    cv::Mat ink = blankFor(frame);
    cv::polylines(ink, inFrame(strokes, frame), false, 255);
    const cv::Mat boundary = boundaryOf(pieces, frame);

    const cv::Range aboveFloor(0, margin + frame.height - floorHeight);
    const double kept = shareNear(ink.rowRange(aboveFloor), boundary.rowRange(aboveFloor));
    const double truth = shareNear(boundary.rowRange(aboveFloor), ink.rowRange(aboveFloor));
    const double stretch = drawn.width / drawn.height / (built.width / built.height);
    return kept + truth == 0
               ? 0
               : 2 * kept * truth / (kept + truth) * std::sqrt(std::min(stretch, 1 / stretch));
}

} // namespace topple::bench
