#include "sketch/ink/gap_closing.h"

#include "sketch/ink/endpoints.h"

#include <opencv2/imgproc.hpp>

#include <optional>

namespace topple::sketch {
namespace {

/// A gap is at most this share of the outline that it completes.
constexpr double widestGapShare = 0.17;
/// A dangling line is this many times longer than the gap at its end; an overshoot is not.
constexpr double danglingLengthPerGap = 2.2;

struct Bridge {
    cv::Point from;
    cv::Point to;

    [[nodiscard]] double length() const { return cv::norm(to - from); }
};

/// The pocket that a bridge would close off: `steps` points of the boundary, from `first` on.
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
    // A pocket under this many square stroke widths is a nook between lines, too small for a block.
    constexpr double smallestArea = 6;
    // A wedge is a triangle, which fills half of the rectangle around it and all of its convex
    // hull. These are the shares of the two, with room for an unsteady hand.
    constexpr double mostWedgeRectangularity = 0.6;
    constexpr double leastWedgeSolidity = 0.85;
    // A gap is narrow for its pocket if a square on it covers less than this share of the pocket.
    constexpr double narrowGapAreaShare = 0.12;
    // A gap under both this share of the pocket's outline and this many stroke widths is a slip of
    // the hand, whatever shape it closes.
    constexpr double hairlineGapShare = 0.04;
    constexpr double widestHairlineGap = 5;
    // A pocket that fills this share of the rectangle around it is a block, even with round
    // corners.
    constexpr double leastBlockRectangularity = 0.72;
    // Any other pocket, such as an L, must follow the axes for this share of its outline, once
    // wobble of this many stroke widths is smoothed out.
    constexpr double leastAlignedShare = 0.7;
    constexpr double wobble = 1.5;

    // OpenCV walks every boundary with the ink on one side, so paper has a positive area.
    if (cv::contourArea(pocket, true) < smallestArea * strokeWidth * strokeWidth) {
        return false;
    }
    const double gapShare = gap / static_cast<double>(pocket.size());
    const double fill = rectangularity(pocket);
    Contour hull;
    cv::convexHull(pocket, hull);
    const bool isWedge = fill < mostWedgeRectangularity &&
                         cv::contourArea(pocket) > leastWedgeSolidity * cv::contourArea(hull);
    const bool isNarrow = gap * gap < narrowGapAreaShare * cv::contourArea(pocket);
    const bool isHairline = gapShare < hairlineGapShare && gap < widestHairlineGap * strokeWidth;
    return isHairline || fill > leastBlockRectangularity ||
           (!isWedge && isNarrow &&
            axisAlignedShare(pocket, wobble * strokeWidth) > leastAlignedShare);
}

/// A bridge may graze ink at its ends, but not pass through another line.
bool isClear(const Mask& ink, const Bridge& bridge, double strokeWidth)
{
    // Ink within this many stroke widths of either end belongs to the lines that are being joined.
    constexpr double endZone = 1.5;

    cv::LineIterator walk(ink, bridge.from, bridge.to);
    for (int step = 0; step < walk.count; ++step, ++walk) {
        if (std::min(step, walk.count - 1 - step) > endZone * strokeWidth && ink(walk.pos()) != 0) {
            return false;
        }
    }
    return true;
}

/// Two ends that point at each other are one line, with a skip in it.
bool faceEachOther(const Endpoint& first, const Endpoint& second)
{
    // Each end must point at the other within this cosine, about 26 degrees, as a hand's line
    // bends.
    constexpr double leastCosine = 0.9;

    const cv::Point2d across = second.tip - first.tip;
    const double aligned = leastCosine * cv::norm(across);
    return first.heading.dot(across) > aligned && -second.heading.dot(across) > aligned;
}

/// Finds the shortest bridge from an endpoint back to its own boundary that closes off a shape.
std::optional<Bridge> bridgeToOwnBoundary(const Boundary& boundary, const Endpoint& end,
                                          const Mask& ink, double strokeWidth)
{
    // However short its line is, an endpoint may reach a stroke width and this many pixels more.
    constexpr double reachSlack = 2;
    // Only this many of the nearest points are tried, since each try measures two whole pockets.
    constexpr std::size_t mostOptions = 6;

    const double longest =
        std::max(strokeWidth + reachSlack, end.length / danglingLengthPerGap + strokeWidth);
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
    options.resize(std::min(options.size(), mostOptions));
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

/// Joins an endpoint to another stroke, preferring that stroke's endpoint to its side.
std::optional<Bridge> bridgeToOtherStroke(const Endpoint& end, const std::vector<Endpoint>& ends,
                                          const Components& strokes, double strokeWidth)
{
    // An endpoint reaches another over this share of its dangling line, so that a short overshoot
    // reaches little, and over this many stroke widths at most.
    constexpr double endReachShare = 0.35;
    constexpr double longestEndReach = 12;
    // The same two limits are tighter for a stroke's side, which may be just a neighbouring block.
    constexpr double sideReachShare = 0.2;
    constexpr double longestSideReach = 5;
    // These are the costs of a pixel of gap. Two ends near each other were likelier meant to meet.
    constexpr double endCost = 0.4;
    constexpr double sideCost = 1;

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
        const double reach = std::min({endReachShare * end.length + strokeWidth, other.length,
                                       longestEndReach * strokeWidth});
        consider(other.tip, reach, endCost);
    }
    const double reach = std::min(sideReachShare * end.length, longestSideReach * strokeWidth);
    const cv::Point corner(cvCeil(reach), cvCeil(reach));
    const cv::Rect around =
        cv::Rect(end.tip - corner, end.tip + corner) & cv::Rect({}, strokes.labels.size());
    for (int y = around.y; y < around.br().y; ++y) {
        for (int x = around.x; x < around.br().x; ++x) {
            consider({x, y}, reach, sideCost);
        }
    }
    return best;
}

bool drawBridge(Mask& ink, const std::optional<Bridge>& bridge)
{
    // A bridge only has to part the paper on its two sides, so it is this thin, in pixels.
    constexpr int thickness = 2;

    if (bridge) {
        cv::line(ink, bridge->from, bridge->to, 255, thickness);
    }
    return bridge.has_value();
}

// Each of the three passes returns whether it drew anything.

bool joinCollinearEnds(Mask& ink, const EndpointScan& scan, double strokeWidth)
{
    // A skip is shorter than this share of the longer of its two lines, and than this many stroke
    // widths. Overshoots of neighbouring blocks can face each other too, but their lines are short.
    constexpr double longestSkipShare = 0.4;
    constexpr double longestSkip = 14;
    // The open corners of neighbouring blocks can face each other as well. So an end is left to
    // close its own outline if that takes less than this many times the gap.
    constexpr double ownBridgePreference = 1.5;
    // An end on the same boundary within this share of the bridge's length is the likelier partner.
    constexpr double rivalDistanceShare = 0.5;

    const auto closesSoonerAlone = [&](const Endpoint& end, double gap) {
        const std::optional<Bridge> own =
            bridgeToOwnBoundary(scan.boundaries[end.boundary], end, ink, strokeWidth);
        return own && own->length() < ownBridgePreference * gap;
    };
    bool drew = false;
    for (const Endpoint& end : scan.ends) {
        std::optional<Bridge> best;
        for (const Endpoint& other : scan.ends) {
            const double gap = cv::norm(other.tip - end.tip);
            const bool isNear =
                gap < std::min(longestSkipShare * std::max(end.length, other.length),
                               longestSkip * strokeWidth);
            if (isNear && faceEachOther(end, other) &&
                (other.boundary == end.boundary || !closesSoonerAlone(end, gap)) &&
                (!best || gap < cv::norm(best->to - end.tip))) {
                best = Bridge{end.tip, other.tip};
            }
        }
        const auto isNearer = [&](const Endpoint& other) {
            const double gap = cv::norm(other.tip - end.tip);
            return other.boundary == end.boundary && gap > 0 &&
                   gap < rivalDistanceShare * best->length();
        };
        if (best && isClear(ink, *best, strokeWidth) && std::ranges::none_of(scan.ends, isNearer)) {
            drew |= drawBridge(ink, best);
        }
    }
    return drew;
}

bool closeOutlines(Mask& ink, const EndpointScan& scan, double strokeWidth)
{
    // A bridge waits if it is longer than this many times another on its boundary plus this many
    // stroke widths, since the shorter one may make it needless.
    constexpr double deferredLengthRatio = 2;
    constexpr double deferredLengthSlack = 2;
    // A bridge that starts within this many of its own lengths of where a shorter one ends is taken
    // to span the same gap from the other side.
    constexpr double sameGapDistance = 1.5;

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
                   (length > deferredLengthRatio * earlier.second.length() +
                                 deferredLengthSlack * strokeWidth ||
                    cv::norm(earlier.second.to - next->second.from) < sameGapDistance * length);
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
    // Each round draws only the shortest bridges, so an outline with several gaps needs several
    // rounds. These are the most that run before and after separate strokes are joined.
    constexpr int roundsBeforeJoining = 3;
    constexpr int roundsAfterJoining = 2;

    Mask result = ink.clone();
    EndpointScan scan = scanForEndpoints(result, strokeWidth);
    const auto repeat = [&](auto pass, int mostTimes) {
        for (int time = 0; time < mostTimes && pass(result, scan, strokeWidth); ++time) {
            scan = scanForEndpoints(result, strokeWidth);
        }
    };
    repeat(joinCollinearEnds, 1);
    repeat(closeOutlines, roundsBeforeJoining);
    repeat(joinStrokes, 1);
    repeat(closeOutlines, roundsAfterJoining);
    return result;
}

} // namespace topple::sketch
