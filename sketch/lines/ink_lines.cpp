#include "sketch/lines/ink_lines.h"

#include "sketch/ink/patches.h"
#include "sketch/lines/near_misses.h"
#include "sketch/lines/thinning.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// A hollowed area keeps a rim two pixels wide, which an erosion by this many leaves.
constexpr double rimErosion = 5;
/// It takes this many slivers of paper between lines to make a scribble.
constexpr std::size_t fewestInScribble = 5;

Mask hollowed(const Mask& ink, const Mask& patches)
{
    return patches.empty() ? ink.clone() : Mask(ink & ~eroded(patches, rimErosion));
}

std::vector<Ring> edgesOf(const Mask& areas, cv::RetrievalModes which, const RasterMap& map)
{
    std::vector<Contour> contours;
    cv::findContours(areas, contours, which, cv::CHAIN_APPROX_NONE);
    std::vector<Ring> edges;
    edges.reserve(contours.size());
    for (const Contour& contour : contours) {
        edges.push_back(map.centresOf(contour));
    }
    return edges;
}

/// Inks in the paper between the passes of a line that was drawn again and again, and returns the
/// edges of these slivers.
std::vector<Contour> fillSlivers(Mask& ink, double widest)
{
    // A sliver tapers, so its mean width is at most this share of its greatest.
    constexpr double meanWidthShare = 0.7;

    std::vector<Contour> slivers;
    cv::findContours(ink, slivers, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE);
    // OpenCV walks every boundary with the ink on one side, so paper has a positive area.
    std::erase_if(slivers, [&](const Contour& contour) {
        const double area = cv::contourArea(contour, true);
        return area <= 0 || 2 * area / cv::arcLength(contour, true) > meanWidthShare * widest;
    });
    for (const Contour& sliver : slivers) {
        cv::fillPoly(ink, std::vector{sliver}, 255);
    }
    return slivers;
}

/// A scribble also has slivers that are open at one end. They are inked in near the closed ones.
void fillScribbles(Mask& ink, const std::vector<Contour>& slivers, double widest)
{
    // Near is within a square of this many slivers' widths.
    constexpr double near = 4;

    Mask edges = Mask::zeros(ink.size());
    cv::polylines(edges, slivers, true, 255);
    ink |= closed(ink, widest) & dilated(edges, near * widest) & ~borderOf(ink.size());
    fillSlivers(ink, widest);
}

} // namespace

LineGraph linesAsDrawn(const Ink& ink)
{
    if (ink.strokeWidth > 0) {
        // Thinning leaves spurs at corners and blots, of up to a stroke width and a pixel.
        return tidied(centreLinesOf(hollowed(ink.mask, ink.patches), ink.map),
                      (ink.strokeWidth + 1) / ink.map.scale);
    }
    LineGraph graph;
    for (Ring& edge : edgesOf(ink.mask, cv::RETR_LIST, ink.map)) {
        graph.addAlone(closedLine(std::move(edge)));
    }
    return graph;
}

MeantLines linesAsMeant(const Ink& ink, const LineGraph& drawn, double size)
{
    // These are shares of the drawing's size. Two lines with less paper between them are one.
    constexpr double widestSliver = 0.022;
    // Ink that is thicker than this is an area, and not a bold or scribbled line.
    constexpr double thinnestFill = 0.05;
    constexpr double thinnestScribbledFill = 0.1;
    // A shorter spur is a flaw, and so is one of under this many stroke widths.
    constexpr double shortestSpur = 0.012;
    constexpr double shortestSpurInStrokes = 1.5;
    // However large the drawing is, lines with more stroke widths than this between them are two.
    constexpr double widestSliverInStrokes = 4;

    if (ink.strokeWidth == 0) {
        return {drawn};
    }
    MeantLines meant{drawn};
    const double pixels = size * ink.map.scale;
    Mask mask = ink.mask.clone();
    const double widest = std::min(widestSliver * pixels, widestSliverInStrokes * ink.strokeWidth);
    const std::vector<Contour> slivers = fillSlivers(mask, widest);
    const bool isScribbled = slivers.size() >= fewestInScribble;
    if (isScribbled) {
        fillScribbles(mask, slivers, widest);
    }
    if (!slivers.empty() || !ink.patches.empty()) {
        const double thinnest = isScribbled ? thinnestScribbledFill : thinnestFill;
        const Mask fills = filledPatches(mask, ink.strokeWidth, thinnest * pixels);
        if (!fills.empty()) {
            meant.fills = edgesOf(fills, cv::RETR_EXTERNAL, ink.map);
        }
        meant.graph = centreLinesOf(hollowed(mask, fills), ink.map);
    }
    const double shortest =
        std::max(shortestSpur * size, shortestSpurInStrokes * ink.strokeWidth / ink.map.scale);
    meant.graph = withNearMissesBridged(tidied(meant.graph, shortest), size);
    return meant;
}

} // namespace topple::sketch
