#include "sketch/lines/plane.h"

namespace topple::sketch {

Point Segment::projection(Point point) const
{
    const Point along = direction();
    return from + dot(point - from, along) * along;
}

Point Segment::nearestTo(Point point) const
{
    const Point along = to - from;
    const double square = dot(along, along);
    return square > 0 ? from + std::clamp(dot(point - from, along) / square, 0.0, 1.0) * along
                      : from;
}

std::optional<Point> crossing(const Segment& first, const Segment& second, double leastSine)
{
    const double sine = cross(first.direction(), second.direction());
    if (std::abs(sine) <= leastSine) {
        return std::nullopt;
    }
    return first.from +
           cross(second.from - first.from, second.direction()) / sine * first.direction();
}

Segment fittedTo(std::span<const Point> points)
{
    Point mean;
    for (const Point point : points) {
        mean = mean + point;
    }
    mean = 1.0 / static_cast<double>(points.size()) * mean;
    // Squared as complex numbers, opposite offsets point the same way and can be summed.
    Point squares;
    for (const Point point : points) {
        const auto [x, y] = point - mean;
        squares = squares + Point{x * x - y * y, 2 * x * y};
    }
    const double angle = std::atan2(squares.y, squares.x) / 2;
    const Segment axis{mean, mean + Point{std::cos(angle), std::sin(angle)}};
    return {axis.projection(points.front()), axis.projection(points.back())};
}

Rect united(const Rect& first, const Rect& second)
{
    const double x = std::min(first.x, second.x);
    const double y = std::min(first.y, second.y);
    return {x, y, std::max(first.right(), second.right()) - x,
            std::max(first.bottom(), second.bottom()) - y};
}

bool holds(const Rect& outer, const Rect& inner, double slack)
{
    return std::max({outer.x - inner.x, outer.y - inner.y, inner.right() - outer.right(),
                     inner.bottom() - outer.bottom()}) <= slack;
}

double lengthOf(std::span<const Point> line)
{
    double length = 0;
    for (std::size_t index = 1; index < line.size(); ++index) {
        length += distance(line[index - 1], line[index]);
    }
    return length;
}

Polyline closedLine(Ring ring)
{
    if (!ring.empty()) {
        ring.push_back(ring.front());
    }
    return ring;
}

Polyline subdivided(const Polyline& line, double step)
{
    Polyline result;
    for (std::size_t index = 0; index < line.size(); ++index) {
        const Point from = line[index == 0 ? 0 : index - 1];
        const double steps = std::ceil(distance(from, line[index]) / step);
        for (int taken = 1; taken < steps; ++taken) {
            result.push_back(from + taken / steps * (line[index] - from));
        }
        result.push_back(line[index]);
    }
    return result;
}

Bulge bulgeOf(const Polyline& line, std::size_t first, std::size_t last)
{
    const Segment chord{line[first], line[last]};
    Bulge bulge{first, 0};
    for (std::size_t index = first + 1; index < last; ++index) {
        const Point offset = line[index] - chord.nearestTo(line[index]);
        if (dot(offset, offset) > bulge.depth) {
            bulge = {index, dot(offset, offset)};
        }
    }
    return {bulge.index, std::sqrt(bulge.depth)};
}

Polyline keyPointsOf(const Polyline& line, double tolerance)
{
    if (line.size() <= 2) {
        return line;
    }
    Polyline result{line.front()};
    std::size_t first = 0;
    for (std::vector ends{line.size() - 1}; !ends.empty();) {
        if (const Bulge bulge = bulgeOf(line, first, ends.back()); bulge.depth > tolerance) {
            ends.push_back(bulge.index);
        } else {
            first = ends.back();
            ends.pop_back();
            result.push_back(line[first]);
        }
    }
    return result;
}

Ring keyPointsOfRing(Ring ring, double tolerance)
{
    startAtCorner(ring);
    Ring result = keyPointsOf(closedLine(std::move(ring)), tolerance);
    if (!result.empty()) {
        result.pop_back();
    }
    return result;
}

void startAtCorner(Ring& ring)
{
    const Point centre = centreOf(boundsOf(ring));
    std::ranges::rotate(ring, std::ranges::max_element(ring, {}, [&](Point point) {
                            return dot(point - centre, point - centre);
                        }));
}

} // namespace topple::sketch
