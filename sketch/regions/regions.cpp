#include "sketch/regions/regions.h"

#include "sketch/ink/gap_closing.h"
#include "sketch/regions/cell_merging.h"
#include "sketch/regions/room_guess.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

std::vector<cv::Point> flipPixels(const Ink& ink, const std::vector<Point>& flips)
{
    const Rect sheet = ink.map.toSheet(cv::Rect({}, ink.mask.size() - cv::Size(1, 1)));
    std::vector<cv::Point> pixels;
    for (const Point flip : flips) {
        if (flip.x > sheet.x && flip.x < sheet.right() && flip.y > sheet.y &&
            flip.y < sheet.bottom()) {
            pixels.push_back(ink.map.toPixel(flip));
        }
    }
    return pixels;
}

/// Shaves off what is thinner than `size`, such as overshoots, and crops to the rest.
void addRegion(Regions& found, const Mask& mask, cv::Point corner, double size, bool isSolid)
{
    const int margin = cvCeil(size);
    const Mask shaved = opened(padded(mask, margin), size);
    const cv::Rect used = cv::boundingRect(shaved);
    if (!used.empty()) {
        found.regions.push_back({used + corner - cv::Point(margin, margin), shaved(used), isSolid});
    }
}

std::optional<Regions> filledRegions(const Ink& ink, const std::vector<cv::Point>& flips,
                                     int mostParts)
{
    Mask solid = ink.mask.clone();
    for (const cv::Point flip : flips) {
        Mask flipped = solid.clone();
        cv::floodFill(flipped, flip, 255 - solid(flip));
        if (flipped(0, 0) == 0) {
            solid = flipped;
        }
    }
    const Components shapes(solid, 4);
    const Components gaps(~solid, 8);
    if (shapes.count + gaps.count > mostParts) {
        return std::nullopt;
    }
    Regions found;
    for (int shape = 1; shape < shapes.count; ++shape) {
        addRegion(found, shapes.mask(shape), shapes.bounds(shape).tl(), 3, true);
    }
    for (int gap = 1; gap < gaps.count; ++gap) {
        if (!gaps.touchesBorder(gap)) {
            addRegion(found, gaps.mask(gap), gaps.bounds(gap).tl(), 3, false);
        }
    }
    return found;
}

/// Patches of ink far wider than a stroke: blocks that were inked in among outlined ones.
Mask filledPatches(const Mask& ink, double strokeWidth)
{
    Mask thick = opened(ink, 3.2 * strokeWidth + 1);
    if (cv::countNonZero(thick) == 0) {
        return thick;
    }
    const Components patches(thick, 8);
    std::vector<bool> chosen(patches.count);
    for (int patch = 1; patch < patches.count; ++patch) {
        chosen[patch] = patches.area(patch) > 30 * strokeWidth * strokeWidth;
    }
    return patches.select(chosen);
}

std::vector<bool> guessSolids(const CellMap& cells, const Ink& ink,
                              const std::vector<cv::Point>& flips)
{
    std::vector<bool> isFlipped(cells.size());
    for (const cv::Point flip : flips) {
        isFlipped[cells.cellAt(flip)].flip();
    }
    std::vector<bool> isSolid(cells.size());
    for (const int cell : cells.enclosed()) {
        // What is drawn inside a solid is a hole, and what is drawn inside a hole is solid.
        const bool isInSolid = isSolid[cells.rootOf(cells[cell].parent)];
        const bool guess = cells[cell].isFilled || (!isInSolid && !looksLikeRoom(cells, cell, ink));
        isSolid[cell] = guess != isFlipped[cell];
    }
    return isSolid;
}

std::vector<cv::Rect> findOpenLines(const CellMap& cells, const cv::Mat1i& solids,
                                    double strokeWidth)
{
    const Components& components = cells.components();
    std::vector<bool> encloses(components.count);
    for (const int cell : cells.enclosed()) {
        encloses[cells[cell].component] = true;
    }
    std::vector<cv::Rect> lines;
    for (int component = 1; component < components.count; ++component) {
        const cv::Rect bounds = components.bounds(component);
        const bool isSpeck =
            longerSide(bounds.size()) < std::max(8 * strokeWidth, 0.03 * longerSide(solids.size()));
        const bool isGround = bounds.width > 10 * bounds.height && bounds.y > 0.8 * solids.rows;
        if (!encloses[component] && !isSpeck && !isGround &&
            solids(components.firstPixel(component)) == 0) {
            lines.push_back(bounds);
        }
    }
    return lines;
}

std::optional<Regions> outlinedRegions(const Ink& ink, const std::vector<cv::Point>& flips,
                                       int mostParts)
{
    const double strokeWidth = ink.strokeWidth;
    std::vector<Contour> parts;
    cv::findContours(ink.mask, parts, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE);
    if (std::ssize(parts) > mostParts) {
        return std::nullopt;
    }
    const Mask filled = filledPatches(ink.mask, strokeWidth);
    const Mask lines = closeGaps(ink.mask, strokeWidth) & ~eroded(filled, strokeWidth + 1);
    CellMap cells(lines, filled, ink);
    mergeFragments(cells, ink);
    const std::vector<bool> isSolid = guessSolids(cells, ink, flips);

    const int depth = cvCeil(2.2 * strokeWidth);
    const cv::Mat1i solids = cells.expandLabels(isSolid, depth);
    Regions found{.openLines = findOpenLines(cells, solids, strokeWidth)};
    for (const int cell : cells.enclosed()) {
        const Cell& current = cells[cell];
        if (isSolid[cell]) {
            const cv::Rect area =
                (current.bounds + cv::Size(2 * depth, 2 * depth) - cv::Point(depth, depth)) &
                cv::Rect({}, solids.size());
            const double overshoot =
                std::min(1.6 * strokeWidth + 1, 0.6 * (current.thickness + strokeWidth));
            addRegion(found, solids(area) == cell, area.tl(), overshoot, true);
        } else {
            addRegion(found, cells.mask(cell), current.bounds.tl(), 1, false);
        }
    }
    return found;
}

/// Specks are small both on the page and beside the blocks.
void dropSpecks(std::vector<Region>& regions, double strokeWidth)
{
    cv::Rect extent;
    std::vector<double> thicknesses;
    const auto largest = std::ranges::max_element(
        regions, {}, [](const Region& region) { return region.bounds.area(); });
    for (const Region& region : regions) {
        if (region.isSolid && region.bounds.area() > 0.004 * largest->bounds.area()) {
            extent |= region.bounds;
            thicknesses.push_back(std::min(region.bounds.width, region.bounds.height));
        }
    }
    const double smallest =
        std::max(3.2 * strokeWidth,
                 std::min(0.35 * quantile(thicknesses, 0.5), 0.018 * longerSide(extent.size())));
    std::erase_if(
        regions, [&](const Region& region) { return longerSide(region.bounds.size()) < smallest; });
}

} // namespace

std::optional<Regions> findRegions(const Ink& ink, const std::vector<Point>& flips, int mostParts)
{
    const std::vector<cv::Point> pixels = flipPixels(ink, flips);
    std::optional<Regions> found = ink.strokeWidth > 0 ? outlinedRegions(ink, pixels, mostParts)
                                                       : filledRegions(ink, pixels, mostParts);
    if (found) {
        dropSpecks(found->regions, ink.strokeWidth);
    }
    return found;
}

} // namespace topple::sketch
