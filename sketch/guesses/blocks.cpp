#include "sketch/guesses/blocks.h"

#include "sketch/guesses/enclosures.h"
#include "sketch/guesses/symbols.h"

#include <map>

namespace topple::sketch {
namespace {

/// A box that is thicker than this share of the drawing is a building, whatever is around it.
constexpr double thickestBlock = 0.4;
/// Up to this share it is a block, whatever is around it.
constexpr double thickestSureBlock = 0.2;

enum class Verdict : std::uint8_t {
    Block,
    Doubtful, ///< It stays an area among blocks, but does not make a drawing one of blocks.
    Lines,    ///< It is a building, a roof or a wheel, which the reading of lines knows better.
};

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
    constexpr double leastPlankTilt = 0.22;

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
        return shape.aspect() < longestTriangle;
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
    const Shape& shape = solid.shape;
    const bool isLarge = shape.thickness > thickestBlock * size;
    if (isRectilinear(solid, work, isLarge)) {
        return Verdict::Block;
    }
    if (isLarge || isClearlyNoBox(solid, work)) {
        return Verdict::Lines;
    }
    const bool hasWindows = solid.hasHoles && shape.thickness > thickestSureBlock * size / 2;
    return shape.form() == Form::Box && !hasWindows ? Verdict::Block : Verdict::Doubtful;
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

    if (cells.size() < 2 || std::ranges::all_of(cells, &Enclosure::isOwnStroke)) {
        return false;
    }
    Rect whole = cells.front()->shape.bounds;
    std::vector<double> thicknesses;
    for (const Enclosure* cell : cells) {
        whole = united(whole, cell->shape.bounds);
        thicknesses.push_back(cell->shape.thickness);
    }
    const auto allSpan = [&](double Rect::* side) {
        return std::ranges::all_of(cells, [&](const Enclosure* cell) {
            return cell->shape.bounds.*side > spanningShare * whole.*side;
        });
    };
    return quantile(thicknesses, 0.5) > thickestBrick * size ||
           (longerSide(whole) > shortestBuilding * size &&
            (allSpan(&Rect::width) || allSpan(&Rect::height)));
}

std::vector<Verdict> verdictsOn(const std::vector<Enclosure>& enclosures, const Guesswork& work,
                                double size)
{
    std::map<int, std::vector<const Enclosure*>> byComponent;
    for (const Enclosure& enclosure : enclosures) {
        if (enclosure.region->isSolid) {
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
        } else {
            verdicts.push_back(isFrame[enclosure.region->component]
                                   ? Verdict::Lines
                                   : verdictOn(enclosure, work, size));
        }
    }
    return verdicts;
}

/// The lines outside all solids that lie flat along the bottom.
std::vector<int> groundAmong(const std::vector<int>& loose, const Guesswork& work)
{
    // They lie in this lowest share of the drawing, and are this many times wider than high.
    constexpr double lowestShare = 0.06;
    constexpr double leastAspect = 5;

    std::vector<int> lines = work.graph.drawn();
    std::erase_if(lines, [&](int line) { return work.isSpeck(work.graph.lines[line].bounds); });
    const double top = work.graph.boundsOf(lines).bottom() - lowestShare * work.size;
    std::vector<int> ground = loose;
    std::erase_if(ground, [&](int line) {
        const Rect& bounds = work.graph.lines[line].bounds;
        return bounds.y < top || bounds.width <= leastAspect * bounds.height;
    });
    return ground;
}

/// Gives each block the overshoots and stray hatching that stay near it.
void claimStrays(Guesswork& work)
{
    // They stray by no more than this share of the drawing, or this many stroke widths.
    constexpr double furthestShare = 0.03;
    constexpr double furthestInStrokes = 4.5;

    const std::vector<std::vector<int>> groups = work.freeGroups();
    if (groups.empty()) {
        return;
    }
    const PointGrid claimed(
        work.graph.sitesOf(work.graph.select([&](int line) { return !work.isFree(line); })));
    const double reach = std::max(furthestShare * work.size, furthestInStrokes * work.strokeWidth);
    for (const std::vector<int>& group : groups) {
        if (std::ranges::all_of(work.graph.sitesOf(group), [&](const Site& site) {
                return claimed.nearest(site.at, reach) != nullptr;
            })) {
            for (const int line : group) {
                work.give(line,
                          work.owners[claimed.nearest(work.graph.lines[line].middle())->label]);
            }
        }
    }
}

void claim(Guesswork& work, const Enclosure& enclosure, const Areas& areas)
{
    Guess guess{
        .meaning = Meaning::Solid, .lines = enclosure.lines, .outline = enclosure.shape.ring};
    if (!enclosure.region->isSolid) {
        guess.meaning = Meaning::Nothing;
        guess.note = PartNote::Dismissed;
    } else {
        guess.area = areas.partOf(*enclosure.region);
        if (guess.area->kind == PartKind::Terrain) {
            guess.meaning = Meaning::Terrain;
        } else if (enclosure.lines.size() > 1) {
            const Contents contents(enclosure.shape, work.graph, enclosure.lines);
            if (isCrossedBox(enclosure.shape, contents) ||
                isLabelledTnt(enclosure.shape, contents)) {
                guess.meaning = Meaning::Tnt;
            }
        }
    }
    work.add(std::move(guess));
}

/// Blocks alone may be few and stout. Beside other things they must be several and slim, and have
/// most of the ink, or else they are the windows and wings of something larger.
bool isDrawingOfBlocks(const std::vector<Enclosure>& enclosures,
                       const std::vector<Verdict>& verdicts, const Guesswork& work, double size,
                       double looseInk)
{
    // With no more than this share of other ink, there are blocks alone.
    constexpr double mostImpurity = 0.04;
    constexpr int fewestAmongOthers = 3;

    double allInk = looseInk;
    double blockInk = 0;
    double slimInk = 0;
    int blocks = 0;
    int slimBlocks = 0;
    for (std::size_t index = 0; index < enclosures.size(); ++index) {
        const Enclosure& enclosure = enclosures[index];
        const double length =
            enclosure.region->isFlipped ? 0 : work.graph.lengthOf(enclosure.lines);
        if(getenv("D"))printf("v%d len %g th %g sol %g q %g t %g asp %g form %d rect %d size %g loose %g\n",(int)verdicts[index],length,enclosure.shape.thickness,enclosure.shape.solidity,enclosure.shape.quadrilateralFill,enclosure.shape.triangleFill,enclosure.shape.aspect(),(int)enclosure.shape.form(),isRectilinear(enclosure,work,false),size,looseInk); //DBG
allInk += verdicts[index] == Verdict::Doubtful ? length / 2 : length;
        if (verdicts[index] == Verdict::Block) {
            blockInk += length;
            // An outline with many corners is as good as several boxes.
            blocks += isRectilinear(enclosure, work, false) ? 2 : 1;
            // This is about the thickness of a long shape, however it winds.
            const double girth =
                2 * enclosure.shape.area / lengthOf(closedLine(enclosure.shape.ring));
            if (girth < thickestSureBlock * size / 2 ||
                enclosure.shape.thickness < thickestSureBlock * size) {
                slimInk += length;
                ++slimBlocks;
            }
        }
    }
    return (blocks > 1 && blockInk > (1 - mostImpurity) * allInk) ||
           (slimBlocks >= fewestAmongOthers && slimInk > allInk / 2);
}

} // namespace

void guessBlocks(Guesswork& work, const Areas& areas)
{
    const auto [enclosures, loose] = enclosuresOf(areas, work.graph);
    const std::vector<int> ground = groundAmong(loose, work);
    double looseLength = -work.graph.lengthOf(ground);
    for (const int line : loose) {
        const bool counts = !work.isSpeck(work.graph.lines[line].bounds) ||
                            std::ranges::binary_search(ground, line);
        looseLength += counts ? work.graph.lines[line].length : 0;
    }

    std::vector<Verdict> verdicts(enclosures.size(), Verdict::Block);
    work.isOfBlocks = work.strokeWidth == 0;
    if (!work.isOfBlocks) {
        verdicts = verdictsOn(enclosures, work, areas.size());
        work.isOfBlocks = isDrawingOfBlocks(enclosures, verdicts, work, areas.size(), looseLength);
    }
    for (std::size_t index = 0; index < enclosures.size(); ++index) {
        const Region& region = *enclosures[index].region;
        if ((work.isOfBlocks && verdicts[index] != Verdict::Lines) ||
            (region.isSolid && areas.penOf(region) == terrainPen)) {
            claim(work, enclosures[index], areas);
        }
    }
    if (work.isOfBlocks) {
        if (!work.isSpeck(work.graph.boundsOf(ground))) {
            work.add({.meaning = Meaning::Nothing, .lines = ground, .note = PartNote::Ground});
        }
        claimStrays(work);
    }
}

} // namespace topple::sketch
