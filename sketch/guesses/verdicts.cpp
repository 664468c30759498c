#include "sketch/guesses/verdicts.h"

#include "sketch/guesses/symbols.h"

#include <map>

namespace topple::sketch {
namespace {

/// A box that is thicker than this share of the drawing is a building, whatever is around it.
constexpr double thickestBlock = 0.48;
/// Up to this share it is a block, whatever is around it.
constexpr double thickestSureBlock = 0.2;
/// A plank is slanted on purpose beyond 13 degrees, which has this sine.
constexpr double leastPlankTilt = 0.22;

/// This is about the thickness of a long shape however it winds, and half the side of a square.
double girthOf(const Shape& shape)
{
    return 2 * shape.area / lengthOf(closedLine(shape.ring));
}

/// Whether an outline with dents has the many square corners of one that was meant to be solid.
bool isRectilinear(const Enclosure& solid, const Guesswork& work, bool isLarge)
{
    // Wobble of this share of the outline's size, or this many stroke widths, is smoothed out.
    constexpr double wobbleShare = 0.015;
    constexpr double wobbleInStrokes = 1.5;
    constexpr double leastUprightShare = 0.9;
    // It covers less than this share of its convex hull.
    constexpr double mostSolidity = 0.97;

    // An L has six corners. With windows in it, it takes more to be no house with a wing.
    constexpr std::size_t fewestCorners = 6;
    constexpr std::size_t fewestCornersWithHoles = 12;

    const Ring corners =
        keyPointsOfRing(solid.shape.ring, std::max(wobbleShare * longerSide(solid.shape.bounds),
                                                   wobbleInStrokes * work.strokeWidth));
    const std::size_t square = squareCornersOf(corners);
    return solid.shape.solidity < mostSolidity && uprightShareOf(corners) > leastUprightShare &&

           square >= (isLarge && solid.hasHoles ? fewestCornersWithHoles : fewestCorners);
}

/// A hasty little block can look like anything, so another form must be clear and of some size.
bool isClearlyNoBox(const Enclosure& solid, const Guesswork& work)
{
    // The shape is at least this share of the drawing long, and this many stroke widths.
    constexpr double smallestShare = 0.05;
    constexpr double smallestInStrokes = 9;
    // These are stricter than Shape::form().
    constexpr double mostRoundFill = 0.71;
    constexpr double longestDisc = 1.35;
    constexpr double longestTriangle = 8;

    const Shape& shape = solid.shape;
    if (longerSide(shape.bounds) <
        std::max(smallestShare * work.size, smallestInStrokes * work.strokeWidth)) {
        return false;
    }
    switch (shape.form()) {
    case Form::Disc:
        if (shape.quadrilateralFill < mostRoundFill && shape.aspect() < longestDisc) {
            return true;
        }
        break;
    case Form::Triangle:
        // Half of a hatched box is a triangle too, if the other half was left open.
        return shape.aspect() < longestTriangle &&
               !isHatched(shape.ring, work.graph.lengthOf(solid.lines));
    case Form::Plank:
        return shape.tilt() > leastPlankTilt;
    case Form::Box:
    case Form::Other:
        break;
    }
    return solid.lines.size() > 1 && isFace(shape, Contents(shape, work.graph, solid.lines));
}

/// `size` is the longer side of all solids together.
Verdict verdictOn(const Enclosure& solid, const Guesswork& work, double size)
{
    // A shape this long for its width is a block even if it bends.
    constexpr double shortestBentPlank = 5;

    const Shape& shape = solid.shape;
    const bool isLarge = shape.thickness > thickestBlock * size;
    if (isRectilinear(solid, work, isLarge)) {
        return Verdict::Block;
    }
    if (isLarge || isClearlyNoBox(solid, work)) {
        return Verdict::Lines;
    }
    const bool hasWindows = solid.hasHoles && shape.thickness > thickestSureBlock * size / 2;
    const bool isBentPlank = shape.aspect() > shortestBentPlank && shape.tilt() < leastPlankTilt;
    return (shape.form() == Form::Box || isBentPlank) && !hasWindows ? Verdict::Block
                                                                     : Verdict::Doubtful;
}

/// Whether a few cells are a roof on a body with a door or a window, however small they are.
bool isCottage(const std::vector<const Enclosure*>& cells)
{
    constexpr std::size_t mostCells = 4;
    // A body with a door cut out covers less than this share of its convex hull.
    constexpr double mostSolidity = 0.92;

    const auto isRoof = [](const Enclosure* cell) { return cell->shape.form() == Form::Triangle; };
    return cells.size() <= mostCells && std::ranges::any_of(cells, isRoof) &&
           std::ranges::any_of(cells, [&](const Enclosure* cell) {
               return !isRoof(cell) && (cell->hasHoles || (cell->shape.solidity < mostSolidity &&
                                                           cell->shape.aspect() < 2));
           });
}

/// Whether cells that hang together are the storeys of a building or the gaps of a ladder, made by
/// single lines, and not blocks that touch.
bool isFramework(const std::vector<const Enclosure*>& cells, double size)
{
    // Blocks that share their lines are mostly thinner than this share of the drawing.
    constexpr double thickestBrick = 0.16;
    // A cell spans the whole if it is this share as wide or as high.
    constexpr double spanningShare = 0.8;
    // A single row or column of cells is a building if it is this share of the drawing long.
    constexpr double shortestBuilding = 0.6;
    // They cover this share of its bounds, which posts that the ground joins do not.
    constexpr double leastCover = 0.55;

    if (cells.size() < 2 || std::ranges::all_of(cells, &Enclosure::isOwnStroke)) {
        return false;
    }
    const auto isHall = [&](const Enclosure* cell) {
        return girthOf(cell->shape) > thickestSureBlock * size;
    };
    if (isCottage(cells) || std::ranges::any_of(cells, isHall)) {
        return true;
    }
    Rect whole = cells.front()->shape.bounds;
    std::vector<double> thicknesses;
    double area = 0;
    for (const Enclosure* cell : cells) {
        area += cell->shape.area;
        whole = united(whole, cell->shape.bounds);
        thicknesses.push_back(cell->shape.thickness);
    }
    const auto allSpan = [&](double Rect::* side) {
        return std::ranges::all_of(cells, [&](const Enclosure* cell) {
            return cell->shape.bounds.*side > spanningShare * whole.*side;
        });
    };
    return quantile(thicknesses, 0.5) > thickestBrick * size ||
           (longerSide(whole) > shortestBuilding * size && area > leastCover * whole.area() &&
            (allSpan(&Rect::width) || allSpan(&Rect::height)));
}

/// Whether a stout body stands on nothing but round things. Alone, each would pass for a hasty box.
bool isOnWheels(const std::vector<Enclosure>& enclosures, double size)
{
    // The wheels end within this share of the drawing from its bottom. See the fills in Shape.
    constexpr double lowest = 0.03;
    constexpr double mostRoundFill = 0.86;
    // The body is this share of the drawing thick.
    constexpr double thinnestBody = 0.16;

    double bottom = std::numeric_limits<double>::lowest();
    for (const Enclosure& solid : enclosures) {
        bottom = std::max(bottom, solid.shape.bounds.bottom());
    }
    int wheels = 0;
    bool hasBody = false;
    for (const Enclosure& solid : enclosures) {
        if (solid.shape.bounds.bottom() < bottom - lowest * size) {
            hasBody = hasBody || solid.shape.thickness > thinnestBody * size;
        } else if (solid.shape.quadrilateralFill < mostRoundFill &&
                   solid.shape.form() != Form::Other) {
            ++wheels;
        } else {
            return false;
        }
    }
    return hasBody && wheels > 1;
}

} // namespace

bool isHatched(const Ring& outline, double inkLength)
{
    constexpr double leastInkPerOutline = 1.3;

    return inkLength > leastInkPerOutline * lengthOf(closedLine(outline));
}

std::vector<Verdict> verdictsOn(const std::vector<Enclosure>& enclosures, const Guesswork& work,
                                double size)
{
    std::map<int, std::vector<const Enclosure*>> byComponent;
    for (const Enclosure& enclosure : enclosures) {
        if (enclosure.region->isSolid && !enclosure.region->isFlipped) {
            byComponent[enclosure.region->component].push_back(&enclosure);
        }
    }
    std::map<int, bool> isFrame;
    for (const auto& [component, cells] : byComponent) {
        isFrame[component] = isFramework(cells, size);
    }
    std::vector<Verdict> verdicts;
    for (const Enclosure& enclosure : enclosures) {
        if (enclosure.region->isFlipped) {
            verdicts.push_back(Verdict::Doubtful);
        } else if (enclosure.isInkedIn) {
            verdicts.push_back(Verdict::Block);
        } else {
            verdicts.push_back(isFrame[enclosure.region->component]
                                   ? Verdict::Lines
                                   : verdictOn(enclosure, work, size));
        }
    }
    return verdicts;
}

bool isDrawingOfBlocks(const std::vector<Enclosure>& enclosures,
                       const std::vector<Verdict>& verdicts, const Guesswork& work, double size,
                       double looseInk)
{
    // With no more than this share of other ink, there are blocks alone.
    constexpr double mostImpurity = 0.04;
    constexpr int fewestAmongOthers = 3;

    if (isOnWheels(enclosures, size)) {
        return false;
    }
    double allInk = looseInk;
    double blockInk = 0;
    double slimInk = 0;
    int blocks = 0;
    int slimBlocks = 0;
    for (std::size_t index = 0; index < enclosures.size(); ++index) {
        const Enclosure& enclosure = enclosures[index];
        const double length =
            enclosure.region->isFlipped ? 0 : work.graph.lengthOf(enclosure.lines);
        allInk += verdicts[index] == Verdict::Doubtful ? length / 2 : length;
        if (verdicts[index] == Verdict::Block) {
            blockInk += length;
            // A fill, or an outline with many corners, is as good as several boxes.
            blocks += enclosure.isInkedIn || isRectilinear(enclosure, work, false) ? 2 : 1;
            if (girthOf(enclosure.shape) < thickestSureBlock * size / 2 ||
                enclosure.shape.thickness < thickestSureBlock * size) {
                slimInk += length;
                ++slimBlocks;
            }
        }
    }
    return (blocks > 1 && blockInk > (1 - mostImpurity) * allInk) ||
           (slimBlocks >= fewestAmongOthers && slimInk > allInk / 2);
}

} // namespace topple::sketch
