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
void addRegion(Regions& found, const Mask& mask, cv::Point corner, double size, Region region)
{
    const int margin = cvCeil(size);
    const Mask shaved = opened(padded(mask, margin), size);
    const cv::Rect used = cv::boundingRect(shaved);
    if (!used.empty()) {
        region.bounds = used + corner - cv::Point(margin, margin);
        region.mask = shaved(used);
        found.regions.push_back(std::move(region));
    }
}

std::optional<Regions> filledRegions(const Ink& ink, const std::vector<cv::Point>& flips,
                                     int mostParts)
{
    // What is thinner than this many pixels is the fringe of an edge, and is shaved off.
    constexpr double thinnestDetail = 3;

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
        addRegion(found, shapes.mask(shape), shapes.bounds(shape).tl(), thinnestDetail,
                  {.isSolid = true});
    }
    for (int gap = 1; gap < gaps.count; ++gap) {
        if (!gaps.touchesBorder(gap)) {
            addRegion(found, gaps.mask(gap), gaps.bounds(gap).tl(), thinnestDetail, {});
        }
    }
    return found;
}

std::vector<bool> guessSolids(const CellMap& cells, const Ink& ink,
                              const std::vector<bool>& isFlipped)
{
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
    // A mark shorter than this many stroke widths, or this share of the drawing, is a speck that is
    // not worth a warning.
    constexpr double shortestLineInStrokes = 8;
    constexpr double shortestLineShare = 0.03;
    // The ground is a line this many times wider than high, below this share of the drawing's
    // height.
    constexpr double leastGroundAspect = 10;
    constexpr double groundTopShare = 0.8;

    const Components& components = cells.components();
    std::vector<bool> encloses(components.count);
    for (const int cell : cells.enclosed()) {
        encloses[cells[cell].component] = true;
    }
    std::vector<cv::Rect> lines;
    for (int component = 1; component < components.count; ++component) {
        const cv::Rect bounds = components.bounds(component);
        const bool isSpeck =
            longerSide(bounds.size()) < std::max(shortestLineInStrokes * strokeWidth,
                                                 shortestLineShare * longerSide(solids.size()));
        const bool isGround = bounds.width > leastGroundAspect * bounds.height &&
                              bounds.y > groundTopShare * solids.rows;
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
    // A solid takes in the ink within this many stroke widths, which covers an outline drawn twice.
    constexpr double outlineDepth = 2.2;
    // What sticks out and is thinner than this many stroke widths is an overshoot, and is shaved
    // off.
    constexpr double thickestOvershoot = 1.6;
    // No more than this share of a block's own thickness counts as that, so thin planks survive.
    constexpr double mostOvershootShare = 0.6;

    const double strokeWidth = ink.strokeWidth;
    std::vector<Contour> parts;
    cv::findContours(ink.mask, parts, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE);
    if (std::ssize(parts) > mostParts) {
        return std::nullopt;
    }
    Mask lines = closeGaps(ink.mask, strokeWidth);
    if (!ink.patches.empty()) {
        lines &= ~eroded(ink.patches, strokeWidth + 1);
    }
    CellMap cells(lines, ink);
    mergeFragments(cells, ink);
    std::vector<bool> isFlipped(cells.size());
    for (const cv::Point flip : flips) {
        isFlipped[cells.cellAt(flip)].flip();
    }
    const std::vector<bool> isSolid = guessSolids(cells, ink, isFlipped);

    const int depth = cvCeil(outlineDepth * strokeWidth);
    const cv::Mat1i solids = cells.expandLabels(isSolid, depth);
    Regions found{.openLines = findOpenLines(cells, solids, strokeWidth)};
    for (const int cell : cells.enclosed()) {
        const Cell& current = cells[cell];
        const Region region{.isSolid = isSolid[cell],
                            .isFlipped = isFlipped[cell],
                            .component = current.component,
                            .loop = current.loop};
        if (isSolid[cell]) {
            const cv::Rect area =
                (current.bounds + cv::Size(2 * depth, 2 * depth) - cv::Point(depth, depth)) &
                cv::Rect({}, solids.size());
            const double overshoot =
                std::min(thickestOvershoot * strokeWidth + 1,
                         mostOvershootShare * (current.thickness + strokeWidth));
            addRegion(found, solids(area) == cell, area.tl(), overshoot, region);
        } else {
            addRegion(found, cells.mask(cell), current.bounds.tl(), 1, region);
        }
    }
    return found;
}

/// Specks are small both on the page and beside the blocks.
void dropSpecks(std::vector<Region>& regions, double strokeWidth)
{
    // Solids under this share of the largest region's bounds may be specks, so they set no scale.
    constexpr double leastAreaShare = 0.004;
    // A region shorter than this many stroke widths is a dot in any drawing.
    constexpr double shortestInStrokes = 3.2;
    // A longer one is a speck if it is under both this share of the median block's thickness and
    // this share of the drawing's size.
    constexpr double thicknessShare = 0.35;
    constexpr double extentShare = 0.018;

    cv::Rect extent;
    std::vector<double> thicknesses;
    const auto largest = std::ranges::max_element(
        regions, {}, [](const Region& region) { return region.bounds.area(); });
    for (const Region& region : regions) {
        if (region.isSolid && region.bounds.area() > leastAreaShare * largest->bounds.area()) {
            extent |= region.bounds;
            thicknesses.push_back(std::min(region.bounds.width, region.bounds.height));
        }
    }
    const double smallest = std::max(shortestInStrokes * strokeWidth,
                                     std::min(thicknessShare * quantile(thicknesses, 0.5),
                                              extentShare * longerSide(extent.size())));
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
