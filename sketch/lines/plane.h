#pragma once

// Private to the sketch library: arithmetic on points and lines.

#include "sketch/geometry.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

namespace topple::sketch {

constexpr Point operator+(Point first, Point second)
{
    return {first.x + second.x, first.y + second.y};
}

constexpr Point operator-(Point first, Point second)
{
    return {first.x - second.x, first.y - second.y};
}

constexpr Point operator*(double factor, Point point)
{
    return {factor * point.x, factor * point.y};
}

constexpr double dot(Point first, Point second)
{
    return first.x * second.x + first.y * second.y;
}

constexpr double cross(Point first, Point second)
{
    return first.x * second.y - first.y * second.x;
}

inline double distance(Point first, Point second)
{
    return std::sqrt(dot(first - second, first - second));
}

/// The vector of length one from one point towards another, or none if they are the same.
inline Point heading(Point from, Point to)
{
    return from == to ? Point{} : 1 / distance(from, to) * (to - from);
}

inline Point centreOf(const Rect& rect)
{
    return {rect.x + rect.width / 2, rect.y + rect.height / 2};
}

inline double longerSide(const Rect& rect)
{
    return std::max(rect.width, rect.height);
}

struct Segment {
    Point from;
    Point to;

    [[nodiscard]] double length() const { return distance(from, to); }
    [[nodiscard]] Point direction() const { return heading(from, to); }
    [[nodiscard]] Point middle() const { return 0.5 * (from + to); }
    /// The nearest point of the endless line through the segment.
    [[nodiscard]] Point projection(Point point) const;
    /// The nearest point between its ends.
    [[nodiscard]] Point nearestTo(Point point) const;
    [[nodiscard]] double distanceTo(Point point) const { return distance(point, nearestTo(point)); }
};

/// Where the endless lines through two segments cross, unless the sine of their angle is smaller.
[[nodiscard]] std::optional<Point> crossing(const Segment& first, const Segment& second,
                                            double leastSine);
/// The least-squares line through the points, from the first one's projection to the last one's.
[[nodiscard]] Segment fittedTo(std::span<const Point> points);

[[nodiscard]] Rect united(const Rect& first, const Rect& second);
/// Whether `inner` sticks out of `outer` by no more than `slack`.
[[nodiscard]] bool holds(const Rect& outer, const Rect& inner, double slack = 0);

[[nodiscard]] double lengthOf(std::span<const Point> line);
/// With the first point repeated at the end.
[[nodiscard]] Polyline closedLine(Ring ring);
/// With points added, so that none is more than `step` from the next.
[[nodiscard]] Polyline subdivided(const Polyline& line, double step);

struct Bulge {
    std::size_t index = 0;
    double depth = 0;
};

/// The point between two others of a line that is furthest from their chord.
[[nodiscard]] Bulge bulgeOf(const Polyline& line, std::size_t first, std::size_t last);
/// The points that Douglas and Peucker's method keeps.
[[nodiscard]] Polyline keyPointsOf(const Polyline& line, double tolerance);
[[nodiscard]] Ring keyPointsOfRing(Ring ring, double tolerance);
/// Turns a ring so that it starts far from its middle, which is a corner if it has any.
void startAtCorner(Ring& ring);

} // namespace topple::sketch
