#pragma once

#include "generator/common/common.h"
#include "physics/world/outline.h"

#include <array>

namespace topple::terrain {

/// Indexes what a column has at its two sides.
enum Side : std::uint8_t { Left, Right };

/// A trapezoid of land within a column. Heights are by Side.
struct Stratum {
    std::array<double, 2> bottom{};
    std::array<double, 2> top{};
    /// The top before any terrace changed it.
    std::array<double, 2> drawnTop{};
    bool isTerrace = false;
};

/// The land between two neighbouring corners.
struct Column {
    Interval x;
    std::vector<Stratum> strata;

    [[nodiscard]] double edge(Side side) const { return side == Left ? x.low : x.high; }
};

/// Cuts a polygon upright at each of its corners. The columns run from left to right.
[[nodiscard]] std::vector<Column> columnsOf(const physics::Outline& land);

/// Makes `x` a border between columns, or the end of an empty column that is added to reach it.
/// There must be a column already.
void splitAt(std::vector<Column>& columns, double x);

/// The outer edge of the largest connected piece, counter-clockwise.
[[nodiscard]] physics::Outline outlineOf(const std::vector<Column>& columns);

} // namespace topple::terrain
