#include "sketch/regions/cell_merging.h"

#include <opencv2/imgproc.hpp>

#include <functional>
#include <optional>
#include <ranges>

namespace topple::sketch {
namespace {

constexpr double leastAxisAlignedShare = 0.62;
constexpr int fewestHatchStrips = 4;

bool isAxisAligned(const Cell& cell)
{
    return cell.axisAlignedShare >= leastAxisAlignedShare;
}

bool isSibling(const CellMap& cells, int cell, int other)
{
    return other != CellMap::outside && cells[other].component == cells[cell].component;
}

/// Among the neighbours that pass the test, the one with the longest shared edge.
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
    std::vector<bool> isFragment(cells.size());
    for (const int cell : cells.enclosed()) {
        const Cell& current = cells[cell];
        const bool isBlocky = isAxisAligned(current) && current.thickness > 1.6 * strokeWidth;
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
    std::vector<int> order = cells.enclosed();
    std::ranges::stable_sort(order, {}, [&](int cell) { return cells[cell].area; });
    for (const int cell : order) {
        const Cell& current = cells[cell];
        const bool isBuried = exposedShare(cells, cell) < 0.1;
        const std::optional<int> host = closestSibling(cells, cell, [&](const Cell& other) {
            const bool isHairline =
                current.thickness < strokeWidth && current.thickness < 0.6 * other.thickness;
            const bool isNarrow =
                current.thickness < 2.2 * strokeWidth && current.thickness < 0.33 * other.thickness;
            const bool isCrumb =
                current.area < 0.12 * other.area && current.thickness < 0.6 * other.thickness &&
                (isBuried || !isAxisAligned(current)) && current.thickness < 4 * strokeWidth;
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
    for (const auto& [component, parts] : cellsByComponent(cells)) {
        if (parts.size() < fewestHatchStrips) {
            continue;
        }
        const Mask lines = cells.components().mask(component);
        const Contour outline = outerContour(lines);
        const double inked = cv::countNonZero(lines) / cv::contourArea(outline);
        const auto isHairline = [&](int part) {
            return cells[part].thickness < 1.2 * ink.strokeWidth;
        };
        if (inked > 0.5 && rectangularity(outline) > 0.75 &&
            std::ranges::count_if(parts, isHairline) * 2 >= std::ssize(parts)) {
            mergeAll(cells, parts);
        }
    }
}

/// Whether two cells lie end to end, with one single line across their full width between them.
bool shareAnEnd(const CellMap& cells, int first, int second, const Ink& ink)
{
    const auto edge = cells[first].neighbours.find(second);
    if (edge == cells[first].neighbours.end()) {
        return false;
    }
    const cv::Rect area = cells[first].bounds | cells[second].bounds;
    const double shared = edge->second.length();
    const auto [thinner, thicker] = std::minmax(cells[first].thickness, cells[second].thickness);
    const Mask between = dilated(cells.mask(first, area) & ~ink.mask(area), 4 * ink.strokeWidth) &
                         dilated(cells.mask(second, area) & ~ink.mask(area), 4 * ink.strokeWidth);
    const double lineWidth = cv::countNonZero(between & ink.mask(area)) / shared;
    return shared > 0.9 * thicker && shared < 0.55 * longerSide(area.size()) &&
           thinner > 0.65 * thicker && lineWidth > 0.6 * ink.strokeWidth &&
           lineWidth < 1.8 * ink.strokeWidth;
}

/// Someone who gives every block its own outline does not share a line between two. Where such a
/// drawing has one all the same, a block was made longer as an afterthought.
void mergeExtensions(CellMap& cells, const Ink& ink)
{
    constexpr int leastEvidence = 12;
    const std::map<int, std::vector<int>> byComponent = cellsByComponent(cells);
    const auto shared = std::ranges::count_if(
        byComponent, [](const auto& entry) { return entry.second.size() > 1; });
    if (shared * leastEvidence > std::ssize(byComponent) || !ink.loops.shape.empty()) {
        return;
    }
    for (const auto& [component, parts] : byComponent) {
        if (parts.size() == 2 && shareAnEnd(cells, parts[0], parts[1], ink)) {
            mergeAll(cells, parts);
        }
    }
}

/// For each component, the share of its ink that outlines nothing. Level lines, such as the ground,
/// do not count.
std::vector<double> strayShares(const CellMap& cells, double strokeWidth)
{
    const Components& components = cells.components();
    const cv::Mat1i outlined =
        cells.expandLabels(std::vector(cells.size(), true), cvCeil(2 * strokeWidth));
    Mask stray = (components.labels > 0) & (outlined == 0);
    Mask level;
    cv::morphologyEx(dilated(stray, 3), level, cv::MORPH_OPEN,
                     Mask::ones(1, cvCeil(8 * strokeWidth)));
    std::vector<cv::Point> pixels;
    cv::findNonZero(stray & ~level, pixels);
    std::vector<double> shares(components.count);
    for (const cv::Point pixel : pixels) {
        shares[components.labels(pixel)] += 1.0 / components.area(components.labels(pixel));
    }
    return shares;
}

void discardScribbles(CellMap& cells, double strokeWidth)
{
    std::vector<double> strays;
    for (const int cell : cells.enclosed()) {
        const Contour outline = outerContour(cells.mask(cell));
        const double axial =
            axisAlignedShare(outline, std::max(strokeWidth, 0.12 * cells[cell].thickness));
        if (axial > 0.8 || cells[cell].loop != 0) {
            continue;
        }
        if (strays.empty()) {
            strays = strayShares(cells, strokeWidth);
        }
        const bool isTangle = cells[cell].isFilled && exposedShare(cells, cell) > 0.9 &&
                              rectangularity(outline) < 0.72 &&
                              strays[cells[cell].component] > 0.02;
        if (isTangle || strays[cells[cell].component] > 0.2) {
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
