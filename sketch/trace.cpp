#include "sketch/trace.h"

#include "sketch/outlines/grid_outline.h"
#include "sketch/outlines/snapping.h"
#include "sketch/outlines/split.h"
#include "sketch/regions/pen_map.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

/// Hatching and specks make many parts for each rectangle; a photo of no drawing makes more.
constexpr int mostInkParts = 10 * mostRectangles;

Shape shapeOf(Polygon outline)
{
    Shape shape{.rectangles = splitUnderStability(outline)};
    for (const Ring& ring : outline.rings) {
        shape.corners.insert(shape.corners.end(), ring.begin(), ring.end());
    }
    shape.outline = std::move(outline);
    return shape;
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

void addShape(Trace& result, const Region& region, const Ink& ink, double drawingSize)
{
    const Rect bounds = ink.map.toSheet(region.bounds);
    if (const auto contours = findCorners(region.mask, ink.strokeWidth, drawingSize)) {
        const SharedLines lines = snapCorners(*contours, ink.strokeWidth, drawingSize);
        Shape shape = shapeOf(outlineAlong(lines, region, ink.map));
        if (!shape.rectangles.empty()) {
            Contour corners;
            for (const CorneredContour& contour : *contours) {
                for (const int corner : contour.corners) {
                    corners.push_back(contour.points[corner]);
                }
            }
            shape.corners = ringOnSheet(corners, region, ink.map);
            if (lines.hasSteps && shape.rectangles.size() > 1) {
                result.warnings.push_back({TraceNote::BuiltAsSteps, bounds});
            }
            result.shapes.push_back(std::move(shape));
            return;
        }
    }
    result.shapes.push_back(shapeOf({{cornersOf(bounds)}}));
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

std::vector<Rect> Trace::rectangles() const
{
    std::vector<Rect> all;
    for (const Shape& shape : shapes) {
        all.insert(all.end(), shape.rectangles.begin(), shape.rectangles.end());
    }
    return all;
}

Trace trace(const Drawing& drawing, const std::stop_token& stop)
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

    Trace result{.stamps = drawing.stamps};
    const PenMap pens(drawing.strokes, ink);
    const double drawingSize = sizeOfSolids(*found);
    for (const Region& region : found->regions) {
        if (stop.stop_requested()) {
            return {.failure = TraceFailure::Stopped};
        }
        if (region.isSolid) {
            addShape(result, region, ink, drawingSize);
            result.shapes.back().pen = pens.penOf(region);
        } else {
            result.rooms.push_back(ringOnSheet(outerContour(region.mask), region, ink.map));
        }
    }
    for (const cv::Rect& line : found->openLines) {
        result.warnings.push_back({TraceNote::OpenLine, ink.map.toSheet(line)});
    }
    if (std::ssize(result.rectangles()) > mostRectangles) {
        return {.failure = TraceFailure::TooManyShapes};
    }
    if (result.shapes.empty()) {
        result.failure = TraceFailure::NothingClosed;
    }
    return result;
}

Trace traceOf(const std::vector<Polygon>& outlines)
{
    Trace result;
    for (const Polygon& outline : outlines) {
        if (Shape shape = shapeOf(outline); !shape.rectangles.empty()) {
            result.shapes.push_back(std::move(shape));
        }
    }
    if (result.shapes.empty()) {
        result.failure = TraceFailure::Blank;
    }
    return result;
}

} // namespace topple::sketch
