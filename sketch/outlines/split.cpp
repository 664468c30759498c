#include "sketch/outlines/split.h"

#include <algorithm>
#include <map>
#include <set>

namespace topple::sketch {
namespace {

/// The x of each upright edge that a horizontal ray at `y` crosses, ascending.
std::vector<double> crossingsAt(const Polygon& polygon, double y)
{
    std::vector<double> xs;
    for (const Ring& ring : polygon.rings) {
        for (std::size_t index = 0; index < ring.size(); ++index) {
            const Point from = ring[index];
            const Point to = ring[(index + 1) % ring.size()];
            if ((from.y < y) != (to.y < y)) {
                xs.push_back(from.x);
            }
        }
    }
    std::ranges::sort(xs);
    return xs;
}

} // namespace

// A cut from a concave corner runs to the next edge, so it crosses a stretch of solid exactly
// where that stretch changes its ends. Sweeping down and extending unchanged stretches therefore
// gives the paper's pieces, with no search for rectangles among the lines.
std::vector<Rect> splitUnderStability(const Polygon& polygon)
{
    std::set<double> levels;
    for (const Ring& ring : polygon.rings) {
        for (const Point corner : ring) {
            levels.insert(corner.y);
        }
    }
    const std::vector<double> ys(levels.begin(), levels.end());
    std::vector<Rect> pieces;
    std::map<std::pair<double, double>, std::size_t> growing;
    for (std::size_t band = 1; band < ys.size(); ++band) {
        const std::vector<double> xs = crossingsAt(polygon, (ys[band - 1] + ys[band]) / 2);
        std::map<std::pair<double, double>, std::size_t> stillGrowing;
        for (std::size_t entry = 0; entry + 1 < xs.size(); entry += 2) {
            const std::pair stretch{xs[entry], xs[entry + 1]};
            const auto above = growing.find(stretch);
            const std::size_t piece = above == growing.end() ? pieces.size() : above->second;
            if (piece == pieces.size()) {
                pieces.push_back({stretch.first, ys[band - 1], stretch.second - stretch.first, 0});
            }
            pieces[piece].height = ys[band] - pieces[piece].y;
            stillGrowing[stretch] = piece;
        }
        growing = std::move(stillGrowing);
    }
    return pieces;
}

} // namespace topple::sketch
