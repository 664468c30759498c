#include "sketch/trace.h"

#include "sketch/outlines/grid_outline.h"
#include "sketch/outlines/snapping.h"
#include "sketch/outlines/split.h"
#include "sketch/regions/pen_map.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace topple::sketch {
namespace {

/// Hatching and specks make many parts for each rectangle; a photo of no drawing makes more.
constexpr int mostInkParts = 10 * mostRectangles;

Part areaPart(Polygon outline)
{
    Part part{.rectangles = splitUnderStability(outline)};
    for (const Ring& ring : outline.rings) {
        part.corners.insert(part.corners.end(), ring.begin(), ring.end());
    }
    part.kind = part.rectangles.size() == 1 ? PartKind::Box : PartKind::Polygon;
    part.bounds = boundsOf(part.corners);
    part.outline = std::move(outline);
    return part;
}

Ring ringOnSheet(const Contour& pixels, const Region& region, const RasterMap& map)
{
    Ring ring;
    for (const cv::Point pixel : pixels) {
        ring.push_back(
            map.toSheet(cv::Point2d(pixel + region.bounds.tl()) + cv::Point2d(0.5, 0.5)));
    }
    return ring;
}

/// Each cell between the shared lines is solid if most of it was drawn so. Unlike pairing the
/// corners up, this closes every outline even where a corner was missed.
Polygon outlineAlong(const SharedLines& lines, const Region& region, const RasterMap& map)
{
    Polygon outline = outlineOfCells(lines.xs, lines.ys, [&](int column, int row) {
        const cv::Rect cell(cv::Point(cvRound(lines.xs[column]), cvRound(lines.ys[row])),
                            cv::Point(cvRound(lines.xs[column + 1]), cvRound(lines.ys[row + 1])));
        const cv::Rect drawn = cell & cv::Rect({}, region.mask.size());
        return !drawn.empty() && 2 * cv::countNonZero(region.mask(drawn)) > cell.area();
    });
    for (Ring& ring : outline.rings) {
        for (Point& corner : ring) {
            corner =
                map.toSheet(cv::Point2d(corner.x + region.bounds.x, corner.y + region.bounds.y));
        }
    }
    return outline;
}

Part partOf(const Region& region, const Ink& ink, double drawingSize)
{
    const Rect bounds = ink.map.toSheet(region.bounds);
    if (const auto contours = findCorners(region.mask, ink.strokeWidth, drawingSize)) {
        const SharedLines lines = snapCorners(*contours, ink.strokeWidth, drawingSize);
        Part part = areaPart(outlineAlong(lines, region, ink.map));
        if (part.isArea()) {
            Contour corners;
            for (const CorneredContour& contour : *contours) {
                for (const int corner : contour.corners) {
                    corners.push_back(contour.points[corner]);
                }
            }
            part.corners = ringOnSheet(corners, region, ink.map);
            part.bounds = bounds;
            if (lines.hasSteps && part.kind == PartKind::Polygon) {
                part.note = PartNote::BuiltAsSteps;
            }
            return part;
        }
    }
    return areaPart({{cornersOf(bounds)}});
}

double sizeOfSolids(const Regions& found)
{
    cv::Rect extent;
    for (const Region& region : found.regions) {
        extent |= region.isSolid ? region.bounds : cv::Rect();
    }
    return longerSide(extent.size());
}

} // namespace

void Trace::add(Part part)
{
    part.id = PartId{static_cast<std::uint32_t>(parts.size() + 1)};
    parts.push_back(std::move(part));
}

void Trace::add(const Stamp& stamp)
{
    add(Part{.kind = stamp.kind == StampKind::Pig ? PartKind::Pig : PartKind::Tnt,
             .bounds = {stamp.at.x, stamp.at.y, 0, 0}});
}

std::vector<Rect> Trace::rectangles() const
{
    std::vector<Rect> all;
    for (const Part& part : parts) {
        all.insert(all.end(), part.rectangles.begin(), part.rectangles.end());
    }
    return all;
}

Trace trace(const Drawing& drawing, Reading /*reading*/, const std::stop_token& stop)
{
    const Ink ink = findInk(drawing);
    if (ink.mask.empty()) {
        return {.failure = TraceFailure::Blank};
    }
    if (stop.stop_requested()) {
        return {.failure = TraceFailure::Stopped};
    }
    const std::optional<Regions> found = findRegions(ink, drawing.flips, mostInkParts);
    if (!found) {
        return {.failure = TraceFailure::TooManyShapes};
    }

    Trace result;
    const PenMap pens(drawing.strokes, ink);
    const double drawingSize = sizeOfSolids(*found);
    for (const Region& region : found->regions) {
        if (stop.stop_requested()) {
            return {.failure = TraceFailure::Stopped};
        }
        if (region.isSolid) {
            Part part = partOf(region, ink, drawingSize);
            part.pen = pens.penOf(region);
            part.kind = part.pen == terrainPen ? PartKind::Terrain : part.kind;
            result.add(std::move(part));
        } else {
            result.rooms.push_back(ringOnSheet(outerContour(region.mask), region, ink.map));
        }
    }
    for (int index = 0; index < std::ssize(result.parts); ++index) {
        Part& part = result.parts[index];
        const Ring ring = cornersOf(part.bounds);
        part.ink = {{ring[0], ring[1], ring[2], ring[3], ring[0]}};
        result.figures.push_back({Meaning::Solid, {index}, ring[0], {Meaning::Frame}, ring});
    }
    for (const cv::Rect& line : found->openLines) {
        result.add(Part{.kind = PartKind::Ignored,
                        .bounds = ink.map.toSheet(line),
                        .note = PartNote::OpenLine});
    }
    for (const Stamp& stamp : drawing.stamps) {
        result.add(stamp);
    }
    if (std::ssize(result.rectangles()) > mostRectangles) {
        return {.failure = TraceFailure::TooManyShapes};
    }
    if (std::ranges::none_of(result.parts, &Part::isArea)) {
        result.failure = TraceFailure::NothingClosed;
    }
    return result;
}

Trace traceOf(const std::vector<Polygon>& outlines)
{
    Trace result;
    for (const Polygon& outline : outlines) {
        if (Part part = areaPart(outline); part.isArea()) {
            result.add(std::move(part));
        }
    }
    if (std::ranges::none_of(result.parts, &Part::isArea)) {
        result.failure = TraceFailure::Blank;
    }
    return result;
}

} // namespace topple::sketch
