#include "sketch/guesses/symbols.h"

#include <bitset>

namespace topple::sketch {
namespace {

bool isBoxy(const Shape& shape)
{
    // A crate is no longer than this for its width, and has corners. See the fills in Shape.
    constexpr double longestCrate = 3.2;
    constexpr double leastFill = 0.76;

    return shape.form() == Form::Box && shape.aspect() < longestCrate &&
           shape.quadrilateralFill > leastFill;
}

/// Whether the points lie along the strokes, and along all of each.
bool follow(const std::vector<Point>& points, const std::vector<Segment>& strokes, double tolerance)
{
    // This share of the points may stray.
    constexpr double mostStrayShare = 0.15;
    // A stroke is cut into this many stretches, of which one at each end may be bare.
    constexpr std::size_t stretches = 6;

    std::vector<std::bitset<stretches>> covered(strokes.size());
    double strays = 0;
    for (const Point point : points) {
        bool isNear = false;
        for (std::size_t index = 0; index < strokes.size(); ++index) {
            const Segment& stroke = strokes[index];
            if (stroke.distanceTo(point) < tolerance) {
                const double share =
                    distance(stroke.from, stroke.nearestTo(point)) / stroke.length();
                covered[index].set(
                    std::min(stretches - 1, static_cast<std::size_t>(share * stretches)));
                isNear = true;
            }
        }
        strays += isNear ? 0 : 1;
    }
    return strays < mostStrayShare * static_cast<double>(points.size()) &&
           std::ranges::all_of(
               covered, [](auto bare) { return bare.set(0).set(stretches - 1).all(); });
}

/// Stretched so that `frame` becomes the unit square.
std::vector<Point> normalised(std::vector<Point> points, const Rect& frame)
{
    for (Point& point : points) {
        point = {(point.x - frame.x) / frame.width, (point.y - frame.y) / frame.height};
    }
    return points;
}

bool isLetterT(const std::vector<Point>& ink)
{
    // The bar and the stem wander by this share of the letter's box.
    constexpr double tolerance = 0.2;
    // The bar runs this share of the letter's height below its top.
    constexpr double barDepth = 0.08;

    const Rect bounds = boundsOf(ink);
    if (bounds.area() == 0) {
        return false;
    }
    const std::vector<Point> points = normalised(ink, bounds);
    const Point foot = std::ranges::max(points, {}, &Point::y);
    const double stem = std::clamp(foot.x, 0.5 - tolerance, 0.5 + tolerance);
    return follow(points, {{{0, barDepth}, {1, barDepth}}, {{stem, 0}, {stem, 1}}}, tolerance);
}

} // namespace

Contents::Contents(const Shape& shape, const LineGraph& graph, const std::vector<int>& lines)
{
    // What is nearer to the outline than this share of the shape's thickness belongs to it.
    constexpr double rimShare = 0.07;

    const Polyline rim = closedLine(shape.ring);
    const auto isInside = [&](Point point) {
        return encloses(shape.ring, point) &&
               distanceToLine(point, rim) > rimShare * shape.thickness;
    };
    std::vector<int> inner;
    for (const int line : lines) {
        if (!graph.lines[line].isGap && gapBetween(shape.bounds, graph.lines[line].bounds) <= 0 &&
            isInside(graph.lines[line].middle())) {
            inner.push_back(line);
        }
    }
    for (const std::vector<int>& group : graph.connected(inner)) {
        bool isAttached = false;
        for (const Site& site : graph.sitesOf(group)) {
            if (isInside(site.at)) {
                points.push_back(site.at);
            } else {
                isAttached = true;
            }
        }
        length += graph.lengthOf(group);
        if (isAttached) {
            attachedLength += graph.lengthOf(group);
        } else {
            marks.push_back(graph.boundsOf(group));
        }
    }
}

bool isFace(const Shape& shape, const Contents& contents)
{
    // A head may be an oval and have ears, but no corners. See the fills in Shape.
    constexpr double longestHead = 1.5;
    constexpr double leastSolidity = 0.85;
    constexpr double mostFill = 0.78;
    // These are shares of the head's width. Eyes are no larger than the first, and at least the
    // second apart. A mouth may hang on the outline, but no spokes or doors, which are longer.
    constexpr double largestEye = 0.4;
    constexpr double nearestEyes = 0.1;
    constexpr double mostAttached = 1;
    // More marks than this are a pattern, and no features.
    constexpr std::size_t mostMarks = 12;

    const double width = shape.bounds.width;
    if (shape.solidity < leastSolidity || shape.quadrilateralFill > mostFill ||
        shape.aspect() > longestHead || contents.attachedLength > mostAttached * width ||
        contents.marks.size() > mostMarks) {
        return false;
    }
    // Marks side by side make a face. One is a hub, and a column of them is buttons.
    return std::ranges::any_of(contents.marks, [&](const Rect& left) {
        return std::ranges::any_of(contents.marks, [&](const Rect& right) {
            const Point offset = centreOf(right) - centreOf(left);
            return offset.x > nearestEyes * width && std::abs(offset.y) < offset.x &&
                   std::min(longerSide(left), longerSide(right)) < largestEye * width;
        });
    });
}

bool isCrossedBox(const Shape& shape, const Contents& contents)
{
    // The cross wanders by this share of the box.
    constexpr double tolerance = 0.13;

    if (contents.points.empty() || !isBoxy(shape)) {
        return false;
    }
    const Ring corners = normalised(shape.quadrilateral, shape.bounds);
    return follow(normalised(contents.points, shape.bounds),
                  {{corners[0], corners[2]}, {corners[1], corners[3]}}, tolerance);
}

bool isLabelledTnt(const Shape& shape, const Contents& contents)
{
    // The word spans this share of its box, and is at least this wide for its height.
    constexpr double leastSpan = 0.35;
    constexpr double leastAspect = 1.1;
    // Its ink is no longer than its width and this many times its height.
    constexpr double mostUprights = 6;
    // Letters may touch, so each T is tried at these shares of the word's width.
    constexpr std::array letterWidths{0.2, 0.24, 0.28, 0.32, 0.36, 0.4};

    const Rect word = boundsOf(contents.points);
    if (!isBoxy(shape) || word.width < leastSpan * shape.bounds.width ||
        word.width < leastAspect * word.height ||
        contents.length > mostUprights * word.height + word.width) {
        return false;
    }
    const auto inkNear = [&](double x, double share) {
        std::vector<Point> ink = contents.points;
        std::erase_if(ink, [&](Point point) { return std::abs(point.x - x) > share * word.width; });
        return ink;
    };
    const auto hasLetterT = [&](double x) {
        return std::ranges::any_of(letterWidths,
                                   [&](double share) { return isLetterT(inkNear(x, share)); });
    };
    const Rect middle = boundsOf(inkNear(centreOf(word).x, letterWidths.front() / 2));
    return middle.height > word.height / 2 && hasLetterT(word.x) && hasLetterT(word.right());
}

} // namespace topple::sketch
