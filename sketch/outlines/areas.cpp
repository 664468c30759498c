#include "sketch/outlines/areas.h"

#include "sketch/lines/plane.h"
#include "sketch/outlines/grid_outline.h"
#include "sketch/outlines/snapping.h"
#include "sketch/outlines/split.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {
namespace {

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

/// `strokeWidth` and `drawingSize` are in pixels.
Part rectilinearPartOf(const Region& region, const RasterMap& map, double strokeWidth,
                       double drawingSize)
{
    const Rect bounds = map.toSheet(region.bounds);
    if (const auto contours = findCorners(region.mask, strokeWidth, drawingSize)) {
        const SharedLines lines = snapCorners(*contours, strokeWidth, drawingSize);
        Part part = areaPart(outlineAlong(lines, region, map));
        if (part.isArea()) {
            Contour corners;
            for (const CorneredContour& contour : *contours) {
                for (const int corner : contour.corners) {
                    corners.push_back(contour.points[corner]);
                }
            }
            part.corners = map.centresOf(corners, region.bounds.tl());
            part.bounds = bounds;
            if (lines.hasSteps && part.kind == PartKind::Polygon) {
                part.note = PartNote::BuiltAsSteps;
            }
            return part;
        }
    }
    return areaPart({{cornersOf(bounds)}});
}

/// The outer ring of a region at its true slopes. A box that stands upright keeps its rectangle.
Ring trueOutlineOf(const Part& part, const Region& region, const RasterMap& map, double drawingSize)
{
    // A box that covers less than this share of its bounds is slanted, or no box.
    constexpr double leastUprightCover = 0.7;
    // An edge is straightened by this share of the drawing's size, and by this many pixels at
    // least.
    constexpr double wobbleShare = 0.006;
    constexpr double leastWobble = 1.5;

    const bool isBox = part.kind == PartKind::Box;
    if (isBox && cv::countNonZero(region.mask) > leastUprightCover * region.bounds.area()) {
        return part.points;
    }
    const Contour edge = outerContour(region.mask);
    if (isBox) {
        std::array<cv::Point2f, 4> corners;
        cv::minAreaRect(edge).points(corners.data());
        return map.centresOf({corners.begin(), corners.end()}, region.bounds.tl());
    }
    const Ring ring = keyPointsOfRing(map.centresOf(edge, region.bounds.tl()),
                                      std::max(wobbleShare * drawingSize, leastWobble) / map.scale);
    return ring.size() > 2 ? ring : part.points;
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

Part areaPart(Polygon outline)
{
    Part part{.rectangles = splitUnderStability(outline)};
    for (const Ring& ring : outline.rings) {
        part.corners.insert(part.corners.end(), ring.begin(), ring.end());
    }
    part.kind = part.rectangles.size() == 1 ? PartKind::Box : PartKind::Polygon;
    part.bounds = boundsOf(part.corners);
    if (!outline.rings.empty()) {
        part.points = std::ranges::max(outline.rings, {}, areaOf);
    }
    part.outline = std::move(outline);
    return part;
}

Part areaPartWithin(const Polygon& polygon, double drawingSize)
{
    // The drawing is this many pixels long when the polygon is filled in, and is taken to have
    // lines this many pixels wide.
    constexpr double rasterSize = 500;
    constexpr double strokeWidth = 3;

    const Rect bounds = boundsOf(polygon.rings.front());
    const RasterMap map{{bounds.x, bounds.y},
                        rasterSize / std::max(drawingSize, longerSide(bounds))};
    Region region{.bounds = {{}, map.toPixel({bounds.right(), bounds.bottom()}) + cv::Point(1, 1)}};
    region.mask = Mask::zeros(region.bounds.size());
    for (const Ring& ring : polygon.rings) {
        Contour pixels;
        for (const Point point : ring) {
            pixels.push_back(map.toPixel(point));
        }
        cv::fillPoly(region.mask, std::vector{pixels}, &ring == &polygon.rings.front() ? 255 : 0);
    }
    Part part = cv::countNonZero(region.mask) == 0
                    ? areaPart({{cornersOf(map.toSheet(region.bounds))}})
                    : rectilinearPartOf(region, map, strokeWidth, rasterSize);
    if (part.kind == PartKind::Polygon) {
        part.points = polygon.rings.front();
    }
    return part;
}

Areas::Areas(const Ink& ink, Regions found, const std::vector<Stroke>& strokes)
    : m_ink(ink), m_found(std::move(found)), m_pens(strokes, ink), m_size(sizeOfSolids(m_found))
{
}

std::vector<Rect> Areas::openLines() const
{
    std::vector<Rect> lines;
    lines.reserve(m_found.openLines.size());
    for (const cv::Rect& line : m_found.openLines) {
        lines.push_back(m_ink.map.toSheet(line));
    }
    return lines;
}

std::vector<Ring> Areas::rooms() const
{
    std::vector<Ring> rings;
    for (const Region& region : m_found.regions) {
        if (!region.isSolid) {
            rings.push_back(m_ink.map.centresOf(outerContour(region.mask), region.bounds.tl()));
        }
    }
    return rings;
}

Part Areas::partOf(const Region& solid) const
{
    Part part = rectilinearPartOf(solid, m_ink.map, m_ink.strokeWidth, m_size);
    part.points = trueOutlineOf(part, solid, m_ink.map, m_size);
    part.pen = penOf(solid);
    part.kind = part.pen == terrainPen ? PartKind::Terrain : part.kind;
    return part;
}

} // namespace topple::sketch
