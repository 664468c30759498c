#include "sketch/outlines/grid_outline.h"

#include <array>
#include <set>

namespace topple::sketch {
namespace {

/// One side of a cell, walked clockwise so that the solid lies to the right.
struct Side {
    int column = 0; ///< Of the grid point at which it starts.
    int row = 0;
    int heading = 0; ///< 0 east, 1 south, 2 west, 3 north.

    auto operator<=>(const Side&) const = default;
};

constexpr std::array columnStep{1, 0, -1, 0};
constexpr std::array rowStep{0, 1, 0, -1};

std::set<Side> openSides(int columns, int rows, const std::function<bool(int, int)>& isSolid)
{
    std::vector<std::vector<bool>> solid(rows + 2, std::vector<bool>(columns + 2));
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            solid[row + 1][column + 1] = isSolid(column, row);
        }
    }
    std::set<Side> sides;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            Side side{column, row, 0};
            for (; solid[row + 1][column + 1] && side.heading < 4; ++side.heading) {
                const int outward = (side.heading + 3) % 4;
                if (!solid[row + 1 + rowStep[outward]][column + 1 + columnStep[outward]]) {
                    sides.insert(side);
                }
                side.column += columnStep[side.heading];
                side.row += rowStep[side.heading];
            }
        }
    }
    return sides;
}

/// Turning right first keeps cells apart that touch only at a corner.
Side nextSide(const Side& side, const std::set<Side>& sides)
{
    Side next{side.column + columnStep[side.heading], side.row + rowStep[side.heading]};
    for (const int turn : {1, 0, 3}) {
        next.heading = (side.heading + turn) % 4;
        if (sides.contains(next)) {
            break;
        }
    }
    return next;
}

} // namespace

Polygon outlineOfCells(const std::vector<double>& xs, const std::vector<double>& ys,
                       const std::function<bool(int column, int row)>& isSolid)
{
    const std::set<Side> sides =
        openSides(static_cast<int>(xs.size()) - 1, static_cast<int>(ys.size()) - 1, isSolid);
    std::set<Side> walked;
    Polygon polygon;
    for (Side side : sides) {
        Ring ring;
        while (walked.insert(side).second) {
            const Side next = nextSide(side, sides);
            if (next.heading != side.heading) {
                ring.push_back({xs[next.column], ys[next.row]});
            }
            side = next;
        }
        if (!ring.empty()) {
            polygon.rings.push_back(std::move(ring));
        }
    }
    return polygon;
}

} // namespace topple::sketch
