#pragma once

#include "sketch/geometry.h"

#include <functional>

namespace topple::sketch {

/// The closed rectilinear outline, holes included, around the solid cells of a grid.
/// Cell (column, row) spans xs[column]..xs[column + 1] and ys[row]..ys[row + 1].
[[nodiscard]] Polygon outlineOfCells(const std::vector<double>& xs, const std::vector<double>& ys,
                                     const std::function<bool(int column, int row)>& isSolid);

} // namespace topple::sketch
