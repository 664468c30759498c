#include "sketch/regions/room_guess.h"

namespace topple::sketch {
namespace {

/// What lies around a cell, summed over its edges.
struct Enclosure {
    double perimeter = 0;
    double openAboveOrBeside = 0; ///< Edge that has the open page behind it, the floor aside.
    double openBelow = 0;
    std::vector<double> wallThicknesses; ///< One sample for each few pixels of wall.
    const Cell* leftWall = nullptr;
    const Cell* rightWall = nullptr;
    const Cell* ceiling = nullptr;
    const Cell* floor = nullptr;
};

Enclosure enclosureOf(const CellMap& cells, int cell)
{
    Enclosure enclosure;
    SharedEdge longest;
    for (const auto& [other, edge] : cells[cell].neighbours) {
        if (other == cells.rootOf(cells[cell].parent)) {
            enclosure.openAboveOrBeside += edge.length() - edge.below;
            enclosure.openBelow += edge.below;
        } else if (cells[other].component != cells[cell].component) {
            continue;
        } else {
            enclosure.wallThicknesses.insert(enclosure.wallThicknesses.end(), edge.length() / 4 + 1,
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
    const bool isBetweenPosts =
        1.3 * wider < cell.bounds.height && cell.bounds.width > 1.15 * narrower;
    const bool isBetweenPiers =
        isOuter(around.leftWall) && isOuter(around.rightWall) && around.openBelow > 0;
    return isBetweenPosts || (isBetweenPiers && cell.bounds.width < 0.8 * narrower);
}

/// Overshooting lines of two blocks can meet and fence in the gap between them.
bool isFencedGap(const Cell& cell, const Enclosure& around, double strokeWidth)
{
    const auto isBetween = [&](const Cell* first, const Cell* second) {
        return first != nullptr && second != nullptr &&
               cell.thickness < 0.62 * std::min(first->thickness, second->thickness) &&
               std::min(first->thickness, second->thickness) < 5 * cell.thickness;
    };
    return cell.thickness < 3.5 * strokeWidth && (isBetween(around.ceiling, around.floor) ||
                                                  isBetween(around.leftWall, around.rightWall));
}

/// A cell that only closed strokes surround, and none holds, was never drawn itself.
bool isLeftBetweenLoops(const CellMap& cells, int cell, const Ink& ink)
{
    const int reach = cvCeil(ink.strokeWidth);
    const cv::Rect area =
        (cells[cell].bounds + cv::Size(2 * reach, 2 * reach) - cv::Point(reach, reach)) &
        cv::Rect({}, ink.mask.size());
    const double others = cv::countNonZero(ink.loops.otherInk(area));
    return others < 0.4 * cv::countNonZero(ink.mask(area));
}

} // namespace

bool looksLikeRoom(const CellMap& cells, int cell, const Ink& ink)
{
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
    if (around.wallThicknesses.empty() || around.openAboveOrBeside > 0.14 * around.perimeter) {
        return false;
    }
    const bool isIrregular = rectangularity(outerContour(cells.mask(cell))) < 0.78;
    const bool isRoomy = current.thickness > 1.4 * quantile(around.wallThicknesses, 0.5);
    return isIrregular || isRoomy || isUnderLintel(current, around);
}

} // namespace topple::sketch
