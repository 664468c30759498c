#include "sketch/regions/room_guess.h"

namespace topple::sketch {
namespace {

/// What lies around a cell, summed over its edges.
struct Enclosure {
    double perimeter = 0;
    double openAboveOrBeside = 0; ///< Pixels of edge that face open paper, except below.
    double openBelow = 0;
    std::vector<double> wallThicknesses; ///< One sample for each few pixels of wall.
    const Cell* leftWall = nullptr;
    const Cell* rightWall = nullptr;
    const Cell* ceiling = nullptr;
    const Cell* floor = nullptr;
};

Enclosure enclosureOf(const CellMap& cells, int cell)
{
    // A wall gives one sample for each this many pixels, so the median weighs walls by their
    // length.
    constexpr int pixelsPerSample = 4;

    Enclosure enclosure;
    SharedEdge longest;
    for (const auto& [other, edge] : cells[cell].neighbours) {
        if (other == cells.rootOf(cells[cell].parent)) {
            enclosure.openAboveOrBeside += edge.length() - edge.below;
            enclosure.openBelow += edge.below;
        } else if (cells[other].component != cells[cell].component) {
            continue;
        } else {
            enclosure.wallThicknesses.insert(enclosure.wallThicknesses.end(),
                                             edge.length() / pixelsPerSample + 1,
                                             cells[other].thickness);
            enclosure.leftWall = edge.left > longest.left ? &cells[other] : enclosure.leftWall;
            enclosure.rightWall = edge.right > longest.right ? &cells[other] : enclosure.rightWall;
            enclosure.ceiling = edge.above > longest.above ? &cells[other] : enclosure.ceiling;
            enclosure.floor = edge.below > longest.below ? &cells[other] : enclosure.floor;
            longest = {std::max(longest.left, edge.left), std::max(longest.right, edge.right),
                       std::max(longest.above, edge.above), std::max(longest.below, edge.below)};
        }
        enclosure.perimeter += edge.length();
    }
    return enclosure;
}

/// Two walls under one lintel make a room, unless the cell is just one more brick of their row.
bool isUnderLintel(const Cell& cell, const Enclosure& around)
{
    // The walls are posts if the cell is this many times higher than either is wide.
    constexpr double leastPostAspect = 1.3;
    // A room between posts is this many times wider than the narrower, or it is just another post.
    constexpr double leastRoomWidthRatio = 1.15;
    // A doorway between two outer piers is under this share of the narrower pier's width, or it is
    // just another brick.
    constexpr double mostDoorWidthShare = 0.8;

    if (around.leftWall == nullptr || around.rightWall == nullptr || around.ceiling == nullptr ||
        around.ceiling->bounds.x >= cell.bounds.x ||
        around.ceiling->bounds.br().x <= cell.bounds.br().x) {
        return false;
    }
    const auto [narrower, wider] =
        std::minmax(around.leftWall->bounds.width, around.rightWall->bounds.width);
    const auto isOuter = [&](const Cell* wall) {
        const auto open = wall->neighbours.find(cell.parent);
        return open != wall->neighbours.end() &&
               open->second.left + open->second.right > wall->bounds.height / 2;
    };
    const bool isBetweenPosts = leastPostAspect * wider < cell.bounds.height &&
                                cell.bounds.width > leastRoomWidthRatio * narrower;
    const bool isBetweenPiers =
        isOuter(around.leftWall) && isOuter(around.rightWall) && around.openBelow > 0;
    return isBetweenPosts || (isBetweenPiers && cell.bounds.width < mostDoorWidthShare * narrower);
}

/// Overshooting lines of two blocks can meet and fence in the gap between them.
bool isFencedGap(const Cell& cell, const Enclosure& around, double strokeWidth)
{
    // A gap is under this many stroke widths thick, since overshoots are short.
    constexpr double thickestGap = 3.5;
    // It is under this share of the thinner block's thickness, or it would be one more of their
    // kind.
    constexpr double mostThicknessShare = 0.62;
    // Neighbours that are both this many times thicker are likelier rooms, with a plank between
    // them.
    constexpr double mostNeighbourRatio = 5;

    const auto isBetween = [&](const Cell* first, const Cell* second) {
        return first != nullptr && second != nullptr &&
               cell.thickness <
                   mostThicknessShare * std::min(first->thickness, second->thickness) &&
               std::min(first->thickness, second->thickness) < mostNeighbourRatio * cell.thickness;
    };
    return cell.thickness < thickestGap * strokeWidth &&
           (isBetween(around.ceiling, around.floor) ||
            isBetween(around.leftWall, around.rightWall));
}

/// A cell that only closed strokes surround, and none holds, was never drawn itself.
bool isLeftBetweenLoops(const CellMap& cells, int cell, const Ink& ink)
{
    // If open strokes or the picture gave this share of the ink around the cell, they may outline
    // it.
    constexpr double mostOtherInkShare = 0.4;

    const int reach = cvCeil(ink.strokeWidth);
    const cv::Rect area =
        (cells[cell].bounds + cv::Size(2 * reach, 2 * reach) - cv::Point(reach, reach)) &
        cv::Rect({}, ink.mask.size());
    const double others = cv::countNonZero(ink.loops.otherInk(area));
    return others < mostOtherInkShare * cv::countNonZero(ink.mask(area));
}

} // namespace

bool looksLikeRoom(const CellMap& cells, int cell, const Ink& ink)
{
    // A room is walled in: at most this share of its outline faces open paper, its floor aside.
    constexpr double mostOpenShare = 0.14;
    // A cell that fills less than this share of the rectangle around it has the shape of the space
    // that blocks leave, and not of a block.
    constexpr double leastBlockRectangularity = 0.78;
    // A cell this many times thicker than the median of its walls is too large to be one of them.
    constexpr double leastRoomThicknessRatio = 1.4;

    const Cell& current = cells[cell];
    if (current.loop != 0 || current.isFilled) {
        return current.loop < 0;
    }
    if (!ink.loops.shape.empty() && isLeftBetweenLoops(cells, cell, ink)) {
        return true;
    }
    const Enclosure around = enclosureOf(cells, cell);
    if (isFencedGap(current, around, ink.strokeWidth)) {
        return true;
    }
    if (around.wallThicknesses.empty() ||
        around.openAboveOrBeside > mostOpenShare * around.perimeter) {
        return false;
    }
    const bool isIrregular =
        rectangularity(outerContour(cells.mask(cell))) < leastBlockRectangularity;
    const bool isRoomy =
        current.thickness > leastRoomThicknessRatio * quantile(around.wallThicknesses, 0.5);
    return isIrregular || isRoomy || isUnderLintel(current, around);
}

} // namespace topple::sketch
