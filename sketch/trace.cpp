#include "sketch/trace.h"

#include "sketch/guesses/corrections.h"
#include "sketch/guesses/guessing.h"
#include "sketch/guesses/terrain_pen.h"
#include "sketch/lines/ink_lines.h"
#include "sketch/lines/plane.h"
#include "sketch/parts/assembly.h"
#include "sketch/parts/colouring.h"
#include "sketch/parts/ink_sharing.h"

#include <algorithm>

namespace topple::sketch {
namespace {

/// Hatching and specks make many parts for each rectangle; a photo of no drawing makes more.
constexpr int mostInkParts = 10 * mostRectangles;

Trace readClosedShapes(const Drawing& drawing, const std::stop_token& stop)
{
    const Ink ink = findInk(drawing, Reading::ClosedShapes);
    if (ink.mask.empty()) {
        return {.failure = ink.whyEmpty};
    }
    if (stop.stop_requested()) {
        return {.failure = TraceFailure::Stopped};
    }
    std::optional<Regions> found = findRegions(ink, drawing.flips, mostInkParts);
    if (!found) {
        return {.failure = TraceFailure::TooManyShapes};
    }
    const Areas areas(ink, std::move(*found), drawing.strokes);
    Trace result{.rooms = areas.rooms()};
    for (const Region& region : areas.regions()) {
        if (stop.stop_requested()) {
            return {.failure = TraceFailure::Stopped};
        }
        if (region.isSolid) {
            result.add(areas.partOf(region));
        }
    }
    for (const Rect& line : areas.openLines()) {
        result.add(Part{.kind = PartKind::Ignored,
                        .bounds = line,
                        .note = PartNote::OpenLine,
                        .points = cornersOf(line)});
    }
    const double pixel = 1 / ink.map.scale;
    const LineGraph drawn = linesAsDrawn(ink);
    shareOutInk(inkOf(drawing, drawn, {}, pixel), sitesOfAreas(result.parts, drawn, pixel), pixel,
                result.parts);
    colourIn(result.parts, ink.colours);
    result.hasColours = ink.hasMaterials;
    return result;
}

/// A painting is built as a solid shape. If much is drawn within that, it is ink that was left out,
/// and a level that has the outline alone must not pass for a copy.
void noteInnerEdges(const std::vector<Polyline>& edges, Trace& trace)
{
    // Each edge is traced on both sides, so this is a quarter of the ink that was read.
    constexpr double leastShare = 0.5;

    double read = 0;
    for (const Part& part : trace.parts) {
        for (const Polyline& line : part.ink) {
            read += lengthOf(line);
        }
    }
    double within = 0;
    std::vector<Point> points;
    for (const Polyline& line : edges) {
        within += lengthOf(line);
        points.insert(points.end(), line.begin(), line.end());
    }
    if (within > leastShare * read) {
        const Rect bounds = boundsOf(points);
        trace.add(Part{.kind = PartKind::Ignored,
                       .bounds = bounds,
                       .note = PartNote::TooFine,
                       .points = cornersOf(bounds),
                       .ink = edges});
    }
}

Trace readAnyDrawing(const Drawing& drawing, const std::stop_token& stop)
{
    Drawing rest = drawing;
    const std::vector<Polyline> terrain = takeTerrainLines(rest);
    const Ink ink = findInk(rest, Reading::AnyDrawing);
    if (ink.mask.empty() && terrain.empty()) {
        return {.failure = ink.whyEmpty};
    }
    if (stop.stop_requested()) {
        return {.failure = TraceFailure::Stopped};
    }
    Guesswork work;
    LineGraph drawn;
    std::vector<Ring> rooms;
    if (!ink.mask.empty()) {
        std::optional<Regions> found = findRegions(ink, drawing.flips, mostInkParts);
        if (!found) {
            return {.failure = TraceFailure::TooManyShapes};
        }
        drawn = linesAsDrawn(ink);
        work = guessAll(Areas(ink, std::move(*found), rest.strokes), drawn, drawing.flips, rooms);
    }
    if (stop.stop_requested()) {
        return {.failure = TraceFailure::Stopped};
    }
    addTerrainLines(work, terrain);
    applyCorrections(work, drawing.corrections);
    Trace result = assemble(work, inkOf(drawing, drawn, terrain, work.pixel), drawing.strokes);
    result.rooms = std::move(rooms);
    colourIn(result.parts, ink.colours);
    noteInnerEdges(ink.innerEdges, result);
    result.hasColours = ink.hasMaterials;
    return result;
}

TraceFailure whyNothingIsBuilt(const Trace& trace, Reading reading)
{
    if (reading == Reading::ClosedShapes) {
        return TraceFailure::NothingClosed;
    }
    return std::ranges::count(trace.parts, PartNote::Writing, &Part::note) > 0
               ? TraceFailure::OnlyWriting
               : TraceFailure::NothingToBuild;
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

Trace trace(const Drawing& drawing, Reading reading, const std::stop_token& stop)
{
    const bool isPapers = reading == Reading::ClosedShapes;
    Trace result = isPapers ? readClosedShapes(drawing, stop) : readAnyDrawing(drawing, stop);
    if (result.failure) {
        return result;
    }
    for (const Stamp& stamp : drawing.stamps) {
        result.add(stamp);
    }
    if (std::ssize(result.rectangles()) > mostRectangles) {
        return {.failure = TraceFailure::TooManyShapes};
    }
    if (std::ranges::none_of(result.parts, &Part::isBuilt)) {
        result.failure = whyNothingIsBuilt(result, reading);
    }
    return result;
}

Trace traceOf(const std::vector<Polygon>& outlines)
{
    Trace result;
    for (const Polygon& outline : outlines) {
        if (Part part = areaPart(outline); part.isArea()) {
            for (const Ring& ring : outline.rings) {
                part.ink.push_back(closedLine(ring));
            }
            result.add(std::move(part));
        }
    }
    if (std::ranges::none_of(result.parts, &Part::isArea)) {
        result.failure = TraceFailure::Blank;
    }
    return result;
}

} // namespace topple::sketch
