#include "sketch/parts/whole_parts.h"

#include "sketch/lines/walks.h"
#include "sketch/outlines/areas.h"

namespace topple::sketch {
namespace {

/// An outline is straightened by this share of the drawing's size.
constexpr double outlineWobble = 0.008;

/// The area between an open line and the floor. A line that has none under it becomes a slab.
Ring closedDownwards(Polyline line, double floor, double size)
{
    // A slab is this share of the drawing thick.
    constexpr double slab = 0.03;

    const Rect bounds = boundsOf(line);
    if (bounds.width < slab * size) {
        return cornersOf({centreOf(bounds).x - slab * size / 2, bounds.y, slab * size,
                          std::max(bounds.height, slab * size)});
    }
    // An end that curls back over the line would cut through it on its way down. A slight curl is
    // pressed flat, and a line with a wide one is closed from end to end.
    const auto [left, right] = std::minmax({line.front().x, line.back().x});
    if (right - left < bounds.width / 2) {
        return line.size() > 2 ? line : cornersOf(bounds);
    }
    for (Point& point : line) {
        point.x = std::clamp(point.x, left, right);
    }
    floor = std::max(floor, bounds.y + slab * size);
    // Where the line dips to the floor between its ends, the area must not be pinched in two.
    for (std::size_t index = 1; index + 1 < line.size(); ++index) {
        line[index].y = std::min(line[index].y, floor - outlineWobble * size);
    }
    for (const Point end : {line.back(), line.front()}) {
        if (end.y < floor) {
            line.push_back({end.x, floor});
        }
    }
    return line;
}

Ring outlineOf(const Guess& guess, const Guesswork& work, double floor)
{
    const double wobble = outlineWobble * work.size;
    if (!guess.outline.empty()) {
        const Ring ring = keyPointsOfRing(guess.outline, wobble);
        return ring.size() > 2 ? ring : cornersOf(boundsOf(guess.outline));
    }
    const Polyline course =
        guess.course.empty() ? courseAcross(work.graph, guess.lines) : guess.course;
    return closedDownwards(keyPointsOf(course, wobble), floor, work.size);
}

/// A hand's box is the upright rectangle of the same area, about the same middle.
Rect uprightBoxOf(const Shape& shape)
{
    const Point centre = centreOf(shape.bounds);
    const double inset =
        (shape.bounds.area() - shape.area) / (shape.bounds.width + shape.bounds.height) / 2;
    const double width = shape.bounds.width - inset;
    const double height = shape.bounds.height - inset;
    return {centre.x - width / 2, centre.y - height / 2, width, height};
}

Part solidPartOf(const Guess& guess, const Guesswork& work, double floor)
{
    if (guess.area) {
        Part part = *guess.area;
        part.kind = part.rectangles.size() == 1 ? PartKind::Box : PartKind::Polygon;
        return part;
    }
    const Shape shape(guess.outline);
    switch (guess.holes.empty() ? guess.form : Form::Other) {
    case Form::Box:
        return areaPart({{cornersOf(uprightBoxOf(shape))}});
    case Form::Triangle:
        return {.kind = PartKind::Triangle, .bounds = shape.bounds, .points = shape.triangle};
    case Form::Disc:
        return {.kind = PartKind::Disc, .bounds = shape.bounds, .points = shape.ring};
    case Form::Plank:
        return {.kind = PartKind::Beam,
                .bounds = shape.bounds,
                .points = {shape.axis.from, shape.axis.to}};
    case Form::Other:
        break;
    }
    Polygon polygon{guess.holes};
    polygon.rings.insert(polygon.rings.begin(), outlineOf(guess, work, floor));
    return areaPartWithin(polygon, work.size);
}

Part terrainPartOf(const Guess& guess, const Guesswork& work, double floor)
{
    Part part;
    if (guess.area && work.isOfBlocks && !guess.area->note) {
        part = *guess.area;
    } else {
        part.points = outlineOf(guess, work, floor);
        part.bounds = boundsOf(part.points);
    }
    part.kind = PartKind::Terrain;
    return part;
}

} // namespace

Part wholePartOf(const Guess& guess, const Guesswork& work, double floor)
{
    const Rect bounds =
        guess.outline.empty() ? work.graph.boundsOf(guess.lines) : boundsOf(guess.outline);
    Part part{.kind = PartKind::Ignored, .bounds = bounds, .points = cornersOf(bounds)};
    switch (guess.meaning) {
    case Meaning::Solid:
        return solidPartOf(guess, work, floor);
    case Meaning::Terrain:
        return terrainPartOf(guess, work, floor);
    case Meaning::Pig:
        part.kind = PartKind::Pig;
        break;
    case Meaning::Tnt:
        part.kind = PartKind::Tnt;
        break;
    case Meaning::Nothing:
        part.note = guess.note;
        break;
    case Meaning::Frame:
        part.note = PartNote::TooFine;
        break;
    }
    return part;
}

} // namespace topple::sketch
