#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace topple::physics {

/// A point or a displacement: x right, y up.
struct Vec2 {
    double x = 0;
    double y = 0;

    bool operator==(const Vec2&) const = default;
    [[nodiscard]] Vec2 operator+(Vec2 other) const { return {x + other.x, y + other.y}; }
    [[nodiscard]] Vec2 operator-(Vec2 other) const { return {x - other.x, y - other.y}; }
    [[nodiscard]] Vec2 operator*(double factor) const { return {x * factor, y * factor}; }
    [[nodiscard]] double dot(Vec2 other) const { return x * other.x + y * other.y; }
    [[nodiscard]] double cross(Vec2 other) const { return x * other.y - y * other.x; }
    [[nodiscard]] double length() const { return std::hypot(x, y); }
    /// Turned a quarter counter-clockwise.
    [[nodiscard]] Vec2 perpendicular() const { return {-y, x}; }
};

/// A stretch of one axis. Its length is negative where it stands for a gap.
struct Interval {
    double low = 0;
    double high = 0;

    bool operator==(const Interval&) const = default;
    [[nodiscard]] static Interval around(double centre, double length)
    {
        return {centre - length / 2, centre + length / 2};
    }
    [[nodiscard]] double length() const { return high - low; }
    [[nodiscard]] double centre() const { return (low + high) / 2; }
    [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
    [[nodiscard]] double nearest(double value) const { return std::clamp(value, low, high); }
    [[nodiscard]] Interval grown(double margin) const { return {low - margin, high + margin}; }
    [[nodiscard]] Interval shifted(double by) const { return {low + by, high + by}; }
    [[nodiscard]] Interval scaled(double factor) const { return {low * factor, high * factor}; }
    [[nodiscard]] Interval intersection(Interval other) const
    {
        return {std::max(low, other.low), std::min(high, other.high)};
    }
    [[nodiscard]] Interval hull(Interval other) const
    {
        return {std::min(low, other.low), std::max(high, other.high)};
    }
    /// The shared length, or minus the gap between the two.
    [[nodiscard]] double overlap(Interval other) const { return intersection(other).length(); }
};

/// An axis-aligned rectangle.
struct Box {
    Interval x;
    Interval y;

    bool operator==(const Box&) const = default;
    [[nodiscard]] double width() const { return x.length(); }
    [[nodiscard]] double height() const { return y.length(); }
    [[nodiscard]] double area() const { return width() * height(); }
    [[nodiscard]] double thickness() const { return std::min(width(), height()); }
    [[nodiscard]] Vec2 centre() const { return {x.centre(), y.centre()}; }
    [[nodiscard]] Box grown(double margin) const { return {x.grown(margin), y.grown(margin)}; }
    [[nodiscard]] Box shifted(Vec2 by) const { return {x.shifted(by.x), y.shifted(by.y)}; }
    [[nodiscard]] Box hull(const Box& other) const { return {x.hull(other.x), y.hull(other.y)}; }
    [[nodiscard]] bool overlaps(const Box& other) const
    {
        return x.overlap(other.x) > 0 && y.overlap(other.y) > 0;
    }
};

/// The smallest box around all of a range of boxes; an empty box for an empty range.
template <typename Boxes>
[[nodiscard]] Box hullOf(const Boxes& boxes)
{
    Box hull = boxes.empty() ? Box{} : boxes.front();
    for (const Box& box : boxes) {
        hull = hull.hull(box);
    }
    return hull;
}

/// Where a body is: its centre, and its rotation in degrees counter-clockwise.
struct Pose {
    Vec2 position;
    double rotation = 0;

    bool operator==(const Pose&) const = default;
};

[[nodiscard]] constexpr double toRadians(double degrees)
{
    return degrees * std::numbers::pi / 180;
}

[[nodiscard]] constexpr double toDegrees(double radians)
{
    return radians * 180 / std::numbers::pi;
}

} // namespace topple::physics
