#include "sketch/regions/cell_merging.h"

#include <opencv2/imgproc.hpp>

#include <functional>
#include <optional>
#include <ranges>

namespace topple::sketch {
namespace {

/// A block follows the axes for this share of its outline. A strip of slanted hatching does not.
constexpr double leastAxisAlignedShare = 0.62;
/// It takes this many cells to make hatching. Fewer may come from a stray line or two.
constexpr int fewestHatchStrips = 4;

bool isAxisAligned(const Cell& cell)
{
    return cell.axisAlignedShare >= leastAxisAlignedShare;
}

/// Whether the same connected component of ink encloses both cells.
bool isSibling(const CellMap& cells, int cell, int other)
{
    return other != CellMap::outside && cells[other].component == cells[cell].component;
}

/// Finds the sibling that shares the longest edge with the cell, among those that pass the test.
std::optional<int> closestSibling(const CellMap& cells, int cell,
                                  const std::function<bool(const Cell&)>& passes)
{
    std::optional<int> best;
    int longest = 0;
    for (const auto& [other, edge] : cells[cell].neighbours) {
        if (isSibling(cells, cell, other) && edge.length() > longest && passes(cells[other])) {
            best = other;
            longest = edge.length();
        }
    }
    return best;
}

/// The share of the cell's outline that has no sibling behind it.
double exposedShare(const CellMap& cells, int cell)
{
    double exposed = 0;
    double total = 0;
    for (const auto& [other, edge] : cells[cell].neighbours) {
        total += edge.length();
        exposed += isSibling(cells, cell, other) ? 0 : edge.length();
    }
    return total > 0 ? exposed / total : 1;
}

void mergeOverlaps(CellMap& cells)
{
    for (const int cell : cells.enclosed()) {
        const auto isSameLoop = [&](const Cell& other) { return other.loop == cells[cell].loop; };
        // A post drawn right through a plank cuts it in two, so take in both halves.
        while (const std::optional<int> part = cells[cell].isOverlap && cells.rootOf(cell) == cell
                                                   ? closestSibling(cells, cell, isSameLoop)
                                                   : std::nullopt) {
            cells.merge(*part, cell);
        }
    }
}

/// Hatching cuts a block into slanted, narrow or tiny cells, which no one draws side by side.
void mergeHatching(CellMap& cells, double strokeWidth)
{
    // A cell no thicker than this many stroke widths is the paper between two lines, not a block.
    constexpr double thinnestBlock = 1.6;

    std::vector<bool> isFragment(cells.size());
    for (const int cell : cells.enclosed()) {
        const Cell& current = cells[cell];
        const bool isBlocky =
            isAxisAligned(current) && current.thickness > thinnestBlock * strokeWidth;
        isFragment[cell] = !isBlocky && !current.isFilled;
    }
    for (const int cell : cells.enclosed()) {
        int parts = 1;
        for (bool grew = isFragment[cell] && cells.rootOf(cell) == cell; grew;) {
            const auto& neighbours = cells[cell].neighbours;
            const auto next = std::ranges::find_if(neighbours, [&](const auto& neighbour) {
                return isFragment[neighbour.first] && isSibling(cells, cell, neighbour.first);
            });
            grew = next != neighbours.end();
            if (grew) {
                cells.merge(next->first, cell);
                ++parts;
            }
        }
        if (parts >= fewestHatchStrips) {
            cells.markFilled(cell);
        }
    }
}

/// Slivers lie between the two passes of a line drawn twice, or where two blocks overlap.
void mergeSlivers(CellMap& cells, double strokeWidth)
{
    // A cell with less than this share of its outline exposed lies buried among its siblings.
    constexpr double mostBuriedExposure = 0.1;
    // A hairline or a crumb is under this share of its host's thickness, so that equals never
    // merge.
    constexpr double mostThicknessShare = 0.6;
    // A cell up to this many stroke widths thick could be a thin plank, so it merges only if it is
    // under this smaller share of its host's thickness.
    constexpr double thickestNarrow = 2.2;
    constexpr double mostNarrowShare = 0.33;
    // A crumb, as where two corners overlap, is under this share of its host's area and under this
    // many stroke widths thick.
    constexpr double mostCrumbAreaShare = 0.12;
    constexpr double thickestCrumb = 4;

    std::vector<int> order = cells.enclosed();
    std::ranges::stable_sort(order, {}, [&](int cell) { return cells[cell].area; });
    for (const int cell : order) {
        const Cell& current = cells[cell];
        const bool isBuried = exposedShare(cells, cell) < mostBuriedExposure;
        const std::optional<int> host = closestSibling(cells, cell, [&](const Cell& other) {
            const bool isHairline = current.thickness < strokeWidth &&
                                    current.thickness < mostThicknessShare * other.thickness;
            const bool isNarrow = current.thickness < thickestNarrow * strokeWidth &&
                                  current.thickness < mostNarrowShare * other.thickness;
            const bool isCrumb = current.area < mostCrumbAreaShare * other.area &&
                                 current.thickness < mostThicknessShare * other.thickness &&
                                 (isBuried || !isAxisAligned(current)) &&
                                 current.thickness < thickestCrumb * strokeWidth;
            return isHairline || isNarrow || isCrumb;
        });
        if (host && (current.loop <= 0 || current.loop == cells[*host].loop)) {
            cells.merge(cell, *host);
        }
    }
}

std::map<int, std::vector<int>> cellsByComponent(const CellMap& cells)
{
    std::map<int, std::vector<int>> byComponent;
    for (const int cell : cells.enclosed()) {
        byComponent[cells[cell].component].push_back(cell);
    }
    return byComponent;
}

void mergeAll(CellMap& cells, const std::vector<int>& parts)
{
    for (const int part : parts | std::views::drop(1)) {
        cells.merge(part, parts.front());
    }
}

/// A block that was gone over again and again is more ink than paper, whatever its cells are like.
void mergeOverdrawn(CellMap& cells, const Ink& ink)
{
    // Ink covers more than this share of an overdrawn block.
    constexpr double leastInkedShare = 0.5;
    // The block fills this share of the rectangle around it, which a loose scribble does not.
    constexpr double leastRectangularity = 0.75;
    // At least half of its cells are chinks between lines, under this many stroke widths thick.
    constexpr double thickestHairline = 1.2;

    for (const auto& [component, parts] : cellsByComponent(cells)) {
        if (parts.size() < fewestHatchStrips) {
            continue;
        }
        const Mask lines = cells.components().mask(component);
        const Contour outline = outerContour(lines);
        const double inked = cv::countNonZero(lines) / cv::contourArea(outline);
        const auto isHairline = [&](int part) {
            return cells[part].thickness < thickestHairline * ink.strokeWidth;
        };
        if (inked > leastInkedShare && rectangularity(outline) > leastRectangularity &&
            std::ranges::count_if(parts, isHairline) * 2 >= std::ssize(parts)) {
            mergeAll(cells, parts);
        }
    }
}

/// Whether two cells lie end to end, with one single line across their full width between them.
bool shareAnEnd(const CellMap& cells, int first, int second, const Ink& ink)
{
    // Both cells are dilated by a square of this many stroke widths, to cover the line between
    // them.
    constexpr double dilation = 4;
    // The shared edge spans this share of the thicker cell's thickness, so it is a whole end.
    constexpr double leastEndShare = 0.9;
    // It is under this share of the pair's length, or else the cells lie side by side.
    constexpr double mostLengthShare = 0.55;
    // The thinner cell has this share of the other's thickness, as two parts of one block would.
    constexpr double leastThicknessShare = 0.65;
    // A single line is within this range of stroke widths. Two outlines that touch are thicker.
    constexpr double thinnestLine = 0.6;
    constexpr double thickestLine = 1.8;

    const auto edge = cells[first].neighbours.find(second);
    if (edge == cells[first].neighbours.end()) {
        return false;
    }
    const cv::Rect area = cells[first].bounds | cells[second].bounds;
    const double shared = edge->second.length();
    const auto [thinner, thicker] = std::minmax(cells[first].thickness, cells[second].thickness);
    const Mask between =
        dilated(cells.mask(first, area) & ~ink.mask(area), dilation * ink.strokeWidth) &
        dilated(cells.mask(second, area) & ~ink.mask(area), dilation * ink.strokeWidth);
    const double lineWidth = cv::countNonZero(between & ink.mask(area)) / shared;
    return shared > leastEndShare * thicker && shared < mostLengthShare * longerSide(area.size()) &&
           thinner > leastThicknessShare * thicker && lineWidth > thinnestLine * ink.strokeWidth &&
           lineWidth < thickestLine * ink.strokeWidth;
}

/// Someone who gives every block its own outline does not share a line between two. Where such a
/// drawing has one all the same, a block was made longer as an afterthought.
void mergeExtensions(CellMap& cells, const Ink& ink)
{
    // Blocks count as outlined one by one if at most one component in this many has several cells.
    constexpr int componentsPerException = 12;

    const std::map<int, std::vector<int>> byComponent = cellsByComponent(cells);
    const auto shared = std::ranges::count_if(
        byComponent, [](const auto& entry) { return entry.second.size() > 1; });
    if (shared * componentsPerException > std::ssize(byComponent) || !ink.loops.shape.empty()) {
        return;
    }
    for (const auto& [component, parts] : byComponent) {
        if (parts.size() == 2 && shareAnEnd(cells, parts[0], parts[1], ink)) {
            mergeAll(cells, parts);
        }
    }
}

/// For each component, the share of its ink that outlines nothing. Horizontal lines, such as the
/// ground, do not count.
std::vector<double> strayShares(const CellMap& cells, double strokeWidth)
{
    // Ink within this many stroke widths of an enclosed cell is part of its outline.
    constexpr double outlineDepth = 2;
    // A horizontal run of this many stroke widths is a line, and not the turn of a scribble.
    constexpr double shortestHorizontalLine = 8;

    const Components& components = cells.components();
    const cv::Mat1i outlined =
        cells.expandLabels(std::vector(cells.size(), true), cvCeil(outlineDepth * strokeWidth));
    std::vector<cv::Point> pixels = cells.inkPixels();
    std::erase_if(pixels, [&](cv::Point pixel) { return outlined(pixel) != 0; });
    std::vector<double> shares(components.count);
    if (pixels.empty()) {
        return shares;
    }
    Mask stray = Mask::zeros(outlined.size());
    for (const cv::Point pixel : pixels) {
        stray(pixel) = 255;
    }
    Mask horizontal;
    cv::morphologyEx(dilated(stray, neighbourhood), horizontal, cv::MORPH_OPEN,
                     Mask::ones(1, cvCeil(shortestHorizontalLine * strokeWidth)));
    std::erase_if(pixels, [&](cv::Point pixel) { return horizontal(pixel) != 0; });
    for (const cv::Point pixel : pixels) {
        shares[components.labels(pixel)] += 1.0 / components.area(components.labels(pixel));
    }
    return shares;
}

/// Gives the loops of a scribble back to the paper around it.
void discardScribbles(CellMap& cells, double strokeWidth)
{
    // A cell that follows the axes for more than this share of its outline is a block in any case.
    constexpr double surelyAlignedShare = 0.8;
    // A cell is a scribble's loop if more than this share of its component's ink outlines nothing.
    constexpr double leastStrayShare = 0.2;
    // A tangle passes for hatching, but it stands alone, is not rectangular and has some stray ink.
    // These are shares of its outline, of the rectangle around it and of its component's ink.
    constexpr double leastTangleExposure = 0.9;
    constexpr double mostTangleRectangularity = 0.72;
    constexpr double leastTangleStrayShare = 0.02;

    std::vector<double> strays;
    for (const int cell : cells.enclosed()) {
        const Contour outline = outerContour(cells.mask(cell));
        const double aligned = axisAlignedShare(
            outline, std::max(strokeWidth, cellWobbleShare * cells[cell].thickness));
        if (aligned > surelyAlignedShare || cells[cell].loop != 0) {
            continue;
        }
        if (strays.empty()) {
            strays = strayShares(cells, strokeWidth);
        }
        const bool isTangle = cells[cell].isFilled &&
                              exposedShare(cells, cell) > leastTangleExposure &&
                              rectangularity(outline) < mostTangleRectangularity &&
                              strays[cells[cell].component] > leastTangleStrayShare;
        if (isTangle || strays[cells[cell].component] > leastStrayShare) {
            cells.merge(cell, cells.rootOf(cells[cell].parent));
        }
    }
}

} // namespace

void mergeFragments(CellMap& cells, const Ink& ink)
{
    mergeOverlaps(cells);
    mergeOverdrawn(cells, ink);
    mergeHatching(cells, ink.strokeWidth);
    mergeSlivers(cells, ink.strokeWidth);
    mergeExtensions(cells, ink);
    discardScribbles(cells, ink.strokeWidth);
}

} // namespace topple::sketch
