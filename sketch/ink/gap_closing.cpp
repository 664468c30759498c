#include "sketch/ink/gap_closing.h"

#include "sketch/ink/endpoints.h"

#include <opencv2/imgproc.hpp>

#include <optional>

namespace topple::sketch {
namespace {

/// A gap is at most this share of the outline that it completes.
constexpr double widestGapShare = 0.17;
/// A loose line is this many times longer than the gap at its end; an overshoot is not.
constexpr double danglingLengthPerGap = 2.2;

struct Bridge {
    cv::Point from;
    cv::Point to;

    [[nodiscard]] double length() const { return cv::norm(to - from); }
};

/// The stretch of boundary from `first` over `steps` points, closed by a straight line.
Contour pocketOf(const Boundary& boundary, int first, int steps)
{
    Contour pocket;
    for (int step = 0; step <= steps; ++step) {
        pocket.push_back(boundary.at(first + step));
    }
    return pocket;
}

/// Whether a bridge would enclose paper in the shape of a block rather than of a zigzag's wedge.
bool enclosesShape(const Contour& pocket, double gap, double strokeWidth)
{
    // OpenCV walks every boundary with the ink on one side, so paper has a positive area.
    if (cv::contourArea(pocket, true) < 6 * strokeWidth * strokeWidth) {
        return false;
    }
    const double gapShare = gap / static_cast<double>(pocket.size());
    const double fill = rectangularity(pocket);
    Contour hull;
    cv::convexHull(pocket, hull);
    const bool isWedge = fill < 0.6 && cv::contourArea(pocket) > 0.85 * cv::contourArea(hull);
    const bool isNarrow = gap * gap < 0.12 * cv::contourArea(pocket);
    const bool isHairline = gapShare < 0.04 && gap < 5 * strokeWidth;
    return isHairline || fill > 0.72 ||
           (!isWedge && isNarrow && axisAlignedShare(pocket, 1.5 * strokeWidth) > 0.7);
}

/// A bridge may graze ink at its ends, but not pass through another line.
bool isClear(const Mask& ink, const Bridge& bridge, double strokeWidth)
{
    cv::LineIterator walk(ink, bridge.from, bridge.to);
    for (int step = 0; step < walk.count; ++step, ++walk) {
        if (std::min(step, walk.count - 1 - step) > 1.5 * strokeWidth && ink(walk.pos()) != 0) {
            return false;
        }
    }
    return true;
}

/// Two ends that point at each other are one line, with a skip in it.
bool faceEachOther(const Endpoint& first, const Endpoint& second)
{
    const cv::Point2d across = second.tip - first.tip;
    const double aligned = 0.9 * cv::norm(across);
    return first.heading.dot(across) > aligned && -second.heading.dot(across) > aligned;
}

std::optional<Bridge> bridgeToOwnBoundary(const Boundary& boundary, const Endpoint& end,
                                          const Mask& ink, double strokeWidth)
{
    const double longest =
        std::max(strokeWidth + 2, end.length / danglingLengthPerGap + strokeWidth);
    // The nearest points are tried in turn; `steps` counts onwards from the tip.
    std::vector<std::pair<double, int>> options;
    const auto gapAt = [&](int steps) {
        return cv::norm(boundary.at(end.index + steps) - end.tip);
    };
    for (int steps = 1; steps < boundary.size(); ++steps) {
        const double gap = gapAt(steps);
        const bool isNearest = gap <= longest && gap <= gapAt(steps - 1) && gap < gapAt(steps + 1);
        if (isNearest && gap < widestGapShare * std::min(steps, boundary.size() - steps)) {
            options.emplace_back(gap, steps);
        }
    }
    std::ranges::sort(options);
    options.resize(std::min<std::size_t>(options.size(), 6));
    for (const auto& [gap, steps] : options) {
        const int rest = boundary.size() - steps;
        const Bridge bridge{end.tip, boundary.at(end.index + steps)};
        if (isClear(ink, bridge, strokeWidth) &&
            (enclosesShape(pocketOf(boundary, end.index, steps), gap, strokeWidth) ||
             enclosesShape(pocketOf(boundary, end.index + steps, rest), gap, strokeWidth))) {
            return bridge;
        }
    }
    return std::nullopt;
}

/// Joins a loose end to another stroke: by choice to that one's loose end, else to its side.
std::optional<Bridge> bridgeToOtherStroke(const Endpoint& end, const std::vector<Endpoint>& ends,
                                          const Components& strokes, double strokeWidth)
{
    const int own = strokes.labels(end.tip);
    std::optional<Bridge> best;
    double bestCost = std::numeric_limits<double>::max();
    const auto consider = [&](cv::Point target, double reach, double weight) {
        const double gap = cv::norm(target - end.tip);
        const int label = strokes.labels(target);
        if (label != 0 && label != own && gap <= reach && gap * weight < bestCost) {
            best = Bridge{end.tip, target};
            bestCost = gap * weight;
        }
    };
    for (const Endpoint& other : ends) {
        const double reach =
            std::min({0.35 * end.length + strokeWidth, other.length, 12 * strokeWidth});
        consider(other.tip, reach, 0.4);
    }
    const double reach = std::min(0.2 * end.length, 5 * strokeWidth);
    const cv::Point corner(cvCeil(reach), cvCeil(reach));
    const cv::Rect around =
        cv::Rect(end.tip - corner, end.tip + corner) & cv::Rect({}, strokes.labels.size());
    for (int y = around.y; y < around.br().y; ++y) {
        for (int x = around.x; x < around.br().x; ++x) {
            consider({x, y}, reach, 1);
        }
    }
    return best;
}

bool drawBridge(Mask& ink, const std::optional<Bridge>& bridge)
{
    if (bridge) {
        cv::line(ink, bridge->from, bridge->to, 255, 2);
    }
    return bridge.has_value();
}

// Each of the three passes returns whether it drew anything.

bool joinCollinearEnds(Mask& ink, const EndpointScan& scan, double strokeWidth)
{
    // The open corners of two neighbouring blocks can face each other as well.
    const auto closesSoonerAlone = [&](const Endpoint& end, double gap) {
        const std::optional<Bridge> own =
            bridgeToOwnBoundary(scan.boundaries[end.boundary], end, ink, strokeWidth);
        return own && own->length() < 1.5 * gap;
    };
    bool drew = false;
    for (const Endpoint& end : scan.ends) {
        std::optional<Bridge> best;
        for (const Endpoint& other : scan.ends) {
            const double gap = cv::norm(other.tip - end.tip);
            // Overshoots of two neighbouring blocks can face each other too, but are short.
            const bool isNear =
                gap < std::min(0.4 * std::max(end.length, other.length), 14 * strokeWidth);
            if (isNear && faceEachOther(end, other) &&
                (other.boundary == end.boundary || !closesSoonerAlone(end, gap)) &&
                (!best || gap < cv::norm(best->to - end.tip))) {
                best = Bridge{end.tip, other.tip};
            }
        }
        const auto isNearer = [&](const Endpoint& other) {
            const double gap = cv::norm(other.tip - end.tip);
            return other.boundary == end.boundary && gap > 0 && gap < 0.5 * best->length();
        };
        if (best && isClear(ink, *best, strokeWidth) && std::ranges::none_of(scan.ends, isNearer)) {
            drew |= drawBridge(ink, best);
        }
    }
    return drew;
}

bool closeOutlines(Mask& ink, const EndpointScan& scan, double strokeWidth)
{
    std::vector<std::pair<int, Bridge>> bridges;
    for (const Endpoint& end : scan.ends) {
        if (const std::optional<Bridge> bridge =
                bridgeToOwnBoundary(scan.boundaries[end.boundary], end, ink, strokeWidth)) {
            bridges.emplace_back(end.boundary, *bridge);
        }
    }
    // Both ends of a gap ask for a bridge, and while an outline is open so do its overshoots. Only
    // the shortest are drawn; the next scan shows whether the others are still needed.
    std::ranges::stable_sort(bridges, {}, [](const auto& entry) { return entry.second.length(); });
    for (auto next = bridges.begin(); next != bridges.end(); ++next) {
        const double length = next->second.length();
        const auto goesFirst = [&](const auto& earlier) {
            return earlier.first == next->first &&
                   (length > 2 * earlier.second.length() + 2 * strokeWidth ||
                    cv::norm(earlier.second.to - next->second.from) < 1.5 * length);
        };
        if (std::none_of(bridges.begin(), next, goesFirst)) {
            drawBridge(ink, next->second);
        }
    }
    return !bridges.empty();
}

bool joinStrokes(Mask& ink, const EndpointScan& scan, double strokeWidth)
{
    if (scan.ends.empty()) {
        return false;
    }
    const Components strokes(ink, 8);
    bool drew = false;
    for (const Endpoint& end : scan.ends) {
        drew |= drawBridge(ink, bridgeToOtherStroke(end, scan.ends, strokes, strokeWidth));
    }
    return drew;
}

} // namespace

Mask closeGaps(const Mask& ink, double strokeWidth)
{
    Mask result = ink.clone();
    EndpointScan scan = scanForEndpoints(result, strokeWidth);
    const auto repeat = [&](auto pass, int mostTimes) {
        for (int time = 0; time < mostTimes && pass(result, scan, strokeWidth); ++time) {
            scan = scanForEndpoints(result, strokeWidth);
        }
    };
    repeat(joinCollinearEnds, 1);
    repeat(closeOutlines, 3);
    repeat(joinStrokes, 1);
    repeat(closeOutlines, 2);
    return result;
}

} // namespace topple::sketch
