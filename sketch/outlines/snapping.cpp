#include "sketch/outlines/snapping.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// An edge that leaves an axis by less than this slope, 14 degrees, is horizontal or vertical.
constexpr double steepestStraight = 0.25;
/// A slope gets about this many steps over the whole drawing's size.
constexpr double stepsPerDrawing = 18;

enum class Orientation : std::uint8_t { Horizontal, Vertical, Sloping };

/// The stretch of a contour between two corners.
struct Edge {
    Orientation orientation = Orientation::Sloping;
    Contour points;
};

/// A vote for a shared line at a position. Its weight is the length of its edge, in pixels.
struct Vote {
    double position = 0;
    double weight = 0;
};

/// A slope's votes weigh as much as one pixel of edge, so that straight edges outweigh them.
constexpr double slopeWeight = 1;

/// `widestDrift` is how many pixels a long edge may stray from an axis and still follow it.
Orientation orientationOf(const Contour& points, double wobble, double widestDrift)
{
    const cv::Rect box = cv::boundingRect(points);
    const auto [minor, major] = std::minmax(box.width, box.height);
    if (minor > std::min(steepestStraight * major, widestDrift) + wobble) {
        return Orientation::Sloping;
    }
    return box.width >= box.height ? Orientation::Horizontal : Orientation::Vertical;
}

void addEdges(std::vector<Edge>& edges, const CorneredContour& contour, double wobble)
{
    // A straight edge drifts by no more than this share of the contour's shorter side. The sides of
    // a spire are steep, but each drifts by half of it.
    constexpr double driftShare = 0.3;

    const int size = static_cast<int>(contour.points.size());
    const std::vector<int> corners = contour.corners.empty() ? std::vector{0} : contour.corners;
    const cv::Rect extent = cv::boundingRect(contour.points);
    const std::size_t first = edges.size();
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        const int end = corner + 1 < corners.size() ? corners[corner + 1] : corners.front() + size;
        Contour points;
        for (int index = corners[corner]; index <= end; ++index) {
            points.push_back(contour.points[index % size]);
        }
        const Orientation orientation =
            orientationOf(points, wobble, driftShare * std::min(extent.width, extent.height));
        // A blot on a straight line shows as a corner, and must not break the line.
        if (edges.size() > first && edges.back().orientation == orientation) {
            edges.back().points.insert(edges.back().points.end(), points.begin(), points.end());
        } else {
            edges.push_back({orientation, std::move(points)});
        }
    }
}

/// Votes for the x or y of a straight edge. OpenCV walks with the shape on its left, so the
/// direction tells on which side of its pixels the shape ends.
Vote voteOf(const Edge& edge)
{
    const cv::Point travel = edge.points.back() - edge.points.front();
    const bool isHorizontal = edge.orientation == Orientation::Horizontal;
    std::vector<double> positions;
    for (const cv::Point point : edge.points) {
        positions.push_back(isHorizontal ? point.y : point.x);
    }
    const bool endsBeyond = isHorizontal ? travel.x > 0 : travel.y < 0;
    return {quantile(positions, 0.5) + (endsBeyond ? 1 : 0), static_cast<double>(positions.size())};
}

/// Merges the nearest two votes until none are within the tolerance.
std::vector<double> cluster(std::vector<Vote> votes, double tolerance)
{
    std::ranges::stable_sort(votes, {}, &Vote::position);
    while (votes.size() > 1) {
        std::size_t nearest = 1;
        const auto gap = [&](std::size_t at) {
            return votes[at].position - votes[at - 1].position;
        };
        for (std::size_t at = 2; at < votes.size(); ++at) {
            nearest = gap(at) < gap(nearest) ? at : nearest;
        }
        if (gap(nearest) > tolerance) {
            break;
        }
        Vote& kept = votes[nearest - 1];
        kept.weight += votes[nearest].weight;
        kept.position += gap(nearest) * votes[nearest].weight / kept.weight;
        votes.erase(votes.begin() + static_cast<std::ptrdiff_t>(nearest));
    }
    std::vector<double> positions(votes.size());
    std::ranges::transform(votes, positions.begin(), &Vote::position);
    return positions;
}

/// Divides the bands that a slope passes through, until each is about one step high.
std::vector<double> withSteps(const std::vector<double>& ys, const std::vector<Edge>& slopes,
                              double step)
{
    std::vector<double> result{ys.front()};
    for (std::size_t band = 1; band < ys.size(); ++band) {
        const double height = ys[band] - ys[band - 1];
        const bool isCrossed = std::ranges::any_of(slopes, [&](const Edge& slope) {
            const cv::Rect2d box = cv::boundingRect(slope.points);
            return std::min(box.br().y, ys[band]) - std::max(box.y, ys[band - 1]) > height / 2;
        });
        const int steps = isCrossed ? std::max(1, cvRound(height / step)) : 1;
        for (int index = 1; index <= steps; ++index) {
            result.push_back(ys[band - 1] + height * index / steps);
        }
    }
    return result;
}

/// A step's riser goes where the slope crosses the middle of its band.
void addRisers(std::vector<Vote>& xVotes, const Edge& slope, const std::vector<double>& ys)
{
    for (std::size_t band = 1; band < ys.size(); ++band) {
        const double middle = (ys[band - 1] + ys[band]) / 2;
        for (std::size_t index = 1; index < slope.points.size(); ++index) {
            if ((slope.points[index - 1].y < middle) != (slope.points[index].y < middle)) {
                xVotes.push_back({slope.points[index].x + 0.5, slopeWeight});
            }
        }
    }
}

/// Positions this many pixels apart may differ only by rounding.
constexpr double leastTolerance = 1;

/// How near, in pixels, two lines must be to merge in a shape whose edges all follow the axes.
double straightTolerance(std::vector<double> lengths, double strokeWidth)
{
    // An edge under this many stroke widths plus this many pixels is a flaw, and sets no tolerance.
    constexpr double shortestEdgeInStrokes = 3;
    constexpr double shortestEdgeSlack = 4;
    // Lines merge within a share of the shape's short edges, taken at this quantile, and within a
    // share of the very shortest, so that no edge that was meant collapses.
    constexpr double shortEdgeQuantile = 0.15;
    constexpr double shortEdgeShare = 0.32;
    constexpr double shortestEdgeShare = 0.6;

    std::erase_if(lengths, [&](double length) {
        return length < shortestEdgeInStrokes * strokeWidth + shortestEdgeSlack;
    });
    return std::max(strokeWidth + leastTolerance,
                    std::min(shortEdgeShare * quantile(lengths, shortEdgeQuantile),
                             shortestEdgeShare * quantile(lengths, 0)));
}

/// How near, in pixels, two lines must be to merge in a shape whose slopes become steps.
double steppedTolerance(double step, const cv::Rect2d& extent)
{
    // The tolerance is this share of a step, so that steps survive, but no more than this share of
    // the shape's shorter side.
    constexpr double stepShare = 0.4;
    constexpr double extentShare = 0.2;

    return std::clamp(
        stepShare * step, leastTolerance,
        std::max(leastTolerance, extentShare * std::min(extent.width, extent.height)));
}

} // namespace

SharedLines snapCorners(const std::vector<CorneredContour>& contours, double strokeWidth,
                        double drawingSize)
{
    // A straight edge may wobble by a stroke width and this many pixels more.
    constexpr double wobbleSlack = 3;
    // A slope that spans less than this share of a step, or this many stroke widths, is only a
    // rounded corner and gets no steps.
    constexpr double smallestSlopeInSteps = 0.3;
    constexpr double smallestSlopeInStrokes = 3;
    // The shape's bounds vote with this weight, in pixels of edge: too little to move a real edge.
    constexpr double boundsWeight = 0.01;
    // Steps are low enough for this many to fit in the shape's height, so a low roof has some too.
    constexpr double fewestSteps = 3;
    // The risers of a steep slope lie close together, so x is clustered this many times finer.
    constexpr double riserRefinement = 3;

    std::vector<Edge> edges;
    for (const CorneredContour& contour : contours) {
        addEdges(edges, contour, strokeWidth + wobbleSlack);
    }
    const double step = drawingSize / stepsPerDrawing;
    std::vector<Vote> xVotes;
    std::vector<Vote> yVotes;
    std::vector<double> lengths;
    std::vector<Edge> slopes;
    for (const Edge& edge : edges) {
        const cv::Rect2d box = cv::boundingRect(edge.points);
        if (edge.orientation != Orientation::Sloping) {
            (edge.orientation == Orientation::Horizontal ? yVotes : xVotes).push_back(voteOf(edge));
            lengths.push_back(std::max(box.width, box.height));
        } else if (std::min(box.width, box.height) >
                   std::max(smallestSlopeInSteps * step, smallestSlopeInStrokes * strokeWidth)) {
            yVotes.insert(yVotes.end(), {{box.y, slopeWeight}, {box.br().y, slopeWeight}});
            slopes.push_back(edge);
        }
    }
    const cv::Rect2d extent = cv::boundingRect(contours.front().points);
    const double tolerance = slopes.empty() ? straightTolerance(std::move(lengths), strokeWidth)
                                            : steppedTolerance(step, extent);
    if (slopes.empty()) {
        // Should a whole side have gone unseen, the shape still ends where its pixels do.
        xVotes.insert(xVotes.end(), {{extent.x, boundsWeight}, {extent.br().x, boundsWeight}});
    }
    yVotes.insert(yVotes.end(), {{extent.y, boundsWeight}, {extent.br().y, boundsWeight}});

    const double stepHeight = std::min(step, extent.height / fewestSteps);
    SharedLines lines{.ys = withSteps(cluster(yVotes, tolerance), slopes, stepHeight),
                      .hasSteps = !slopes.empty()};
    for (const Edge& slope : slopes) {
        addRisers(xVotes, slope, lines.ys);
    }
    lines.xs = cluster(xVotes, slopes.empty() ? tolerance : tolerance / riserRefinement);
    return lines;
}

} // namespace topple::sketch
