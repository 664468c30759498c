#pragma once

#include "sketch/lines/plane.h"

#include <cstdint>

namespace topple::sketch {

enum class Form : std::uint8_t { Other, Box, Triangle, Disc, Plank };

/// The measures by which a closed outline is told from others.
struct Shape {
    explicit Shape(const Ring& outline);

    Ring ring; ///< Without its finest wobble.
    Rect bounds;
    double area = 0;
    double solidity = 0; ///< The share of its convex hull that it covers.

    /// The largest of each that fit in its hull.
    Ring triangle;
    Ring quadrilateral;
    /// The shares of the hull that those cover. A circle has 0.41 and 0.64, a square 0.5 and 1.
    double triangleFill = 0;
    double quadrilateralFill = 0;

    /// The middle line and the width of the smallest rectangle around it.
    Segment axis;
    double thickness = 0;

    /// The ratio of that rectangle's length to its width.
    [[nodiscard]] double aspect() const { return axis.length() / thickness; }
    /// The sine of the angle by which that rectangle is off the axes.
    [[nodiscard]] double tilt() const;
    /// What it looks like, whatever its size and surroundings.
    [[nodiscard]] Form form() const;
};

/// The share of a ring's length that runs within 15 degrees of an axis.
[[nodiscard]] double uprightShareOf(const Ring& ring);
/// How often a ring changes between running across and running up or down.
[[nodiscard]] std::size_t squareCornersOf(const Ring& ring);

} // namespace topple::sketch
