#include "generator/building/framing/bays.h"

#include <opencv2/imgproc.hpp>

namespace topple::framing {
namespace {

constexpr double cell = BayMap::pixelsPerColumn;
/// Lines are drawn this many pixels longer, to close near misses.
constexpr double lineOvershoot = 7;
/// A bay that is open along more than this share of its height is not enclosed.
constexpr double mostOpenShare = 0.35;
/// A ceiling slopes if this share of it is rafters.
constexpr double leastSlopedShare = 0.45;
/// An opening takes at most this share of the bay around it.
constexpr double largestOpeningShare = 0.45;

constexpr std::uint8_t sky = 0;
constexpr std::uint8_t inked = 1;
constexpr std::uint8_t covered = 2;
constexpr std::uint8_t earth = 3;

std::vector<cv::Point> cellsOf(const std::vector<Vec2>& points)
{
    std::vector<cv::Point> cells;
    cells.reserve(points.size());
    for (const Vec2 point : points) {
        cells.emplace_back(cvFloor(point.x / cell), cvFloor(point.y / cell));
    }
    return cells;
}

std::vector<Vec2> lengthened(std::vector<Vec2> points)
{
    const Vec2 along = points.back() - points.front();
    const Vec2 more = along * (lineOvershoot / std::max(along.length(), 1.0));
    points.front() = points.front() - more;
    points.back() = points.back() + more;
    return points;
}

/// Row 0 is at the ground.
cv::Mat1b groundPlanOf(std::span<const Member> members, std::span<const physics::Outline> land,
                       Vec2 size)
{
    cv::Mat1b kinds(cvCeil(size.y / cell) + 1, cvCeil(size.x / cell) + 1, sky);
    for (const Member& member : members) {
        cv::polylines(kinds, cellsOf(member.points), false, inked);
    }
    for (int row = kinds.rows - 2; row >= 0; --row) {
        for (int column = 0; column < kinds.cols; ++column) {
            if (kinds(row, column) == sky && kinds(row + 1, column) != sky) {
                kinds(row, column) = covered;
            }
        }
    }
    cv::Mat1b longer(kinds.size(), sky);
    for (const Member& member : members) {
        cv::polylines(longer, cellsOf(lengthened(member.points)), false, inked);
    }
    kinds.setTo(inked, longer & (kinds == covered));
    for (const physics::Outline& outline : land) {
        cv::fillPoly(kinds, std::vector{cellsOf(outline)}, earth);
    }
    return kinds;
}

/// The lines have no width, so their cells go to the bay under or beside them.
void absorbLines(cv::Mat1i& labels, const cv::Mat1b& kinds)
{
    for (int row = 1; row < labels.rows; ++row) {
        for (int column = 0; column < labels.cols; ++column) {
            int& label = labels(row, column);
            if (label == 0 && kinds(row, column) == inked) {
                const bool hasLeft = column > 0 && kinds(row, column - 1) == covered;
                const bool hasRight = column + 1 < labels.cols && kinds(row, column + 1) == covered;
                label = labels(row - 1, column);
                if (kinds(row - 1, column) == inked && (hasLeft || hasRight)) {
                    label = labels(row, hasLeft ? column - 1 : column + 1);
                }
            }
        }
    }
}

/// For each label, the number of its cells that have the sky beside them.
std::vector<int> openSidesOf(const cv::Mat1i& labels, const cv::Mat1b& kinds, int count)
{
    std::vector<int> open(count);
    for (int row = 0; row < labels.rows; ++row) {
        for (int column = 0; column < labels.cols; ++column) {
            const auto isSky = [&](int other) {
                return other < 0 || other >= labels.cols || kinds(row, other) == sky;
            };
            if (kinds(row, column) == covered && (isSky(column - 1) || isSky(column + 1))) {
                ++open[labels(row, column)];
            }
        }
    }
    return open;
}

} // namespace

BayMap::BayMap(std::span<const Member> members, std::span<const DrawnArea> areas,
               std::span<const physics::Outline> land, Vec2 size)
{
    const cv::Mat1b kinds = groundPlanOf(members, land, size);
    cv::Mat1i labels;
    const int count = cv::connectedComponents(kinds == covered, labels, 4, CV_32S, cv::CCL_WU);
    const std::vector<int> openSides = openSidesOf(labels, kinds, count);
    absorbLines(labels, kinds);
    m_bays.resize(count - 1);
    for (const DrawnArea& area : areas) {
        m_bays.push_back({.source = area.source, .isDrawnSolid = true});
        std::vector<std::vector<cv::Point>> rings;
        std::ranges::transform(area.rings, std::back_inserter(rings), cellsOf);
        cv::fillPoly(labels, rings, static_cast<int>(m_bays.size()));
    }

    m_columns.resize(labels.cols);
    for (int column = 0; column < labels.cols; ++column) {
        for (int row = 0, start = 0; row < labels.rows; start = row) {
            const int label = labels(row, column);
            while (row < labels.rows && labels(row, column) == label) {
                ++row;
            }
            if (label == 0) {
                continue;
            }
            const Box strip{{column * cell, (column + 1) * cell}, {start * cell, row * cell}};
            Bay& bay = m_bays[label - 1];
            bay.peak = strip.y.high > bay.bounds.y.high ? strip.x.centre() : bay.peak;
            bay.bounds = bay.area > 0 ? bay.bounds.hull(strip) : strip;
            bay.area += strip.area();
            m_columns[column].push_back({strip.y, label - 1});
        }
    }
    for (int label = 1; label < count; ++label) {
        Bay& bay = m_bays[label - 1];
        bay.isEnclosed = openSides[label] * cell <= mostOpenShare * bay.bounds.height();
    }
    describeBays(members);
}

int BayMap::bayAt(Vec2 pixel) const
{
    if (const int column = cvFloor(pixel.x / cell); column >= 0 && column < std::ssize(m_columns)) {
        for (const Strip& strip : m_columns[column]) {
            if (strip.y.contains(pixel.y)) {
                return strip.bay;
            }
        }
    }
    return none;
}

void BayMap::describeBays(std::span<const Member> members)
{
    std::vector<double> slopedWidths(m_bays.size());
    for (const Member& member : members) {
        for (std::size_t index = 1; index < member.points.size(); ++index) {
            const Vec2 from = member.points[index - 1];
            const Vec2 along = member.points[index] - from;
            const int steps = cvCeil(std::abs(along.x) / cell);
            const bool slopes = std::abs(along.y) > 0.3 * std::abs(along.x);
            for (int step = 0; step < steps; ++step) {
                const int bay = bayAt(from + along * ((step + 0.5) / steps) - Vec2{0, 3 * cell});
                if (bay != none && !m_bays[bay].isDrawnSolid) {
                    m_bays[bay].source = member.source;
                    slopedWidths[bay] += slopes ? std::abs(along.x) / steps : 0;
                }
            }
        }
    }
    for (int index = 0; index < std::ssize(m_bays); ++index) {
        Bay& bay = m_bays[index];
        bay.isGable = slopedWidths[index] > leastSlopedShare * bay.bounds.width();
        bay.isOpening = !bay.isDrawnSolid && std::ranges::any_of(m_bays, [&](const Bay& wall) {
            return wall.isEnclosed && bay.area < largestOpeningShare * wall.area &&
                   wall.bounds.grown(cell).hull(bay.bounds) == wall.bounds.grown(cell) &&
                   bay.bounds.y.high < wall.bounds.y.high - 4 * cell;
        });
    }
}

} // namespace topple::framing
