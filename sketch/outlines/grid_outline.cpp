#include "sketch/outlines/grid_outline.h"

#include <array>
#include <set>

namespace topple::sketch {
namespace {

/// One side of a cell, walked clockwise so that the solid lies to the right.
struct DirectedEdge {
    int column = 0; ///< The column and row are those of the grid point at which it starts.
    int row = 0;
    int heading = 0; ///< 0 east, 1 south, 2 west, 3 north.

    auto operator<=>(const DirectedEdge&) const = default;
};

// A turn is added to a heading, modulo four.
constexpr int straightOn = 0;
constexpr int rightTurn = 1;
constexpr int leftTurn = 3;

constexpr std::array columnStep{1, 0, -1, 0};
constexpr std::array rowStep{0, 1, 0, -1};

std::set<DirectedEdge> boundaryEdges(int columns, int rows,
                                     const std::function<bool(int, int)>& isSolid)
{
    std::vector<std::vector<bool>> solid(rows + 2, std::vector<bool>(columns + 2));
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            solid[row + 1][column + 1] = isSolid(column, row);
        }
    }
    std::set<DirectedEdge> edges;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            DirectedEdge edge{column, row, 0};
            for (; solid[row + 1][column + 1] && edge.heading < 4; ++edge.heading) {
                const int outward = (edge.heading + leftTurn) % 4;
                if (!solid[row + 1 + rowStep[outward]][column + 1 + columnStep[outward]]) {
                    edges.insert(edge);
                }
                edge.column += columnStep[edge.heading];
                edge.row += rowStep[edge.heading];
            }
        }
    }
    return edges;
}

/// Turning right first keeps cells apart that touch only at a corner.
DirectedEdge nextEdge(const DirectedEdge& edge, const std::set<DirectedEdge>& edges)
{
    DirectedEdge next{edge.column + columnStep[edge.heading], edge.row + rowStep[edge.heading]};
    for (const int turn : {rightTurn, straightOn, leftTurn}) {
        next.heading = (edge.heading + turn) % 4;
        if (edges.contains(next)) {
            break;
        }
    }
    return next;
}

} // namespace

Polygon outlineOfCells(const std::vector<double>& xs, const std::vector<double>& ys,
                       const std::function<bool(int column, int row)>& isSolid)
{
    const std::set<DirectedEdge> edges =
        boundaryEdges(static_cast<int>(xs.size()) - 1, static_cast<int>(ys.size()) - 1, isSolid);
    std::set<DirectedEdge> walked;
    Polygon polygon;
    for (DirectedEdge edge : edges) {
        Ring ring;
        while (walked.insert(edge).second) {
            const DirectedEdge next = nextEdge(edge, edges);
            if (next.heading != edge.heading) {
                ring.push_back({xs[next.column], ys[next.row]});
            }
            edge = next;
        }
        if (!ring.empty()) {
            polygon.rings.push_back(std::move(ring));
        }
    }
    return polygon;
}

} // namespace topple::sketch
