#pragma once

#include "sketch/trace.h"

#include <string_view>

namespace topple::testing {

using Rects = std::vector<sketch::Rect>;

/// Towers of posts and planks that touch exactly, as a designer would plan them. They stand on
/// y = 0, so their y is negative.
[[nodiscard]] Rects randomTowers(int seed);

/// A grid of storeys that touch exactly, with about `count` rectangles.
[[nodiscard]] Rects storeys(int count, int seed);

/// Rectangles of any size dropped on each other with no regard for balance, then jiggled so that
/// they have gaps and overlaps.
[[nodiscard]] Rects randomPile(int seed);

/// A connected rectilinear polygon, which may have holes, overhangs and hanging parts.
[[nodiscard]] sketch::Polygon randomPolygon(int seed);
/// The same, but of thin crossing bars, so with many more legs and holes.
[[nodiscard]] sketch::Polygon randomLattice(int seed);

/// A polygon from a picture of its cells: '#' is solid, and rows are listed from the top.
[[nodiscard]] sketch::Polygon polygonOfCells(const std::vector<std::string_view>& rows,
                                             double cell);

/// The shapes of the sketch paper's figures, redrawn from their descriptions.
[[nodiscard]] sketch::Polygon paperFigure1();
[[nodiscard]] Rects paperFigure2();

/// Turned clockwise by 90 degrees.
[[nodiscard]] sketch::Polygon quarterTurned(sketch::Polygon polygon);

[[nodiscard]] sketch::Trace traceOf(const Rects& rectangles);

[[nodiscard]] double overlapArea(const sketch::Rect& first, const sketch::Rect& second);

/// How many of the expected rectangles have a found one of their own that overlaps them by at
/// least 0.6 of the two's union.
[[nodiscard]] int countMatches(const Rects& expected, Rects found);

} // namespace topple::testing
