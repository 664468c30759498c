#pragma once

#include <vector>

namespace topple::sketch {

/// A place on the sheet: x right, y down. A picture that is alone has a pixel to the unit.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

struct Rect {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;

    bool operator==(const Rect&) const = default;
    [[nodiscard]] double right() const { return x + width; }
    [[nodiscard]] double bottom() const { return y + height; }
    [[nodiscard]] double area() const { return width * height; }
};

/// An open line, unless its last point is its first.
using Polyline = std::vector<Point>;

/// A closed line; the last point joins the first.
using Ring = std::vector<Point>;

/// The area inside an odd number of its rings, so a ring within a ring is a hole.
struct Polygon {
    std::vector<Ring> rings;
};

[[nodiscard]] Ring cornersOf(const Rect& rect);
[[nodiscard]] Rect scaled(const Rect& rect, double factor);
/// The wider of the gaps along x and y; negative if the two overlap.
[[nodiscard]] double gapBetween(const Rect& first, const Rect& second);
/// An empty rectangle for no points.
[[nodiscard]] Rect boundsOf(const std::vector<Point>& points);
/// Whichever way round the ring runs.
[[nodiscard]] double areaOf(const Ring& ring);
[[nodiscard]] bool encloses(const Ring& ring, Point point);
/// To the nearest place on any of the line's segments. Infinite for a line without points.
[[nodiscard]] double distanceToLine(Point point, const Polyline& line);

} // namespace topple::sketch
