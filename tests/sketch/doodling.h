#pragma once

// Drawings of lines for the tests of reading, and questions about what was read from them.

#include "app/formats/picture/photo_file.h"
#include "sketch/trace.h"

#include <QPainter>

#include <cmath>
#include <numbers>

namespace topple::testing::doodling {

using sketch::PartKind;
using sketch::Point;
using Strokes = std::vector<sketch::Stroke>;

inline Strokes operator+(Strokes first, const Strokes& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// A line through the corners, with the slow wobble of a hand.
inline Strokes line(const sketch::Polyline& corners, const std::string& pen = {})
{
    constexpr double step = 5;
    constexpr double wobble = 1.5;
    sketch::Stroke stroke{.pen = pen};
    for (std::size_t index = 1; index < corners.size(); ++index) {
        const Point from = corners[index - 1];
        const Point to = corners[index];
        const double steps = std::ceil(std::hypot(to.x - from.x, to.y - from.y) / step);
        for (int taken = index == 1 ? 0 : 1; taken <= steps; ++taken) {
            const double x = std::lerp(from.x, to.x, taken / steps);
            const double y = std::lerp(from.y, to.y, taken / steps);
            stroke.points.push_back({x + wobble * std::sin(y / 31), y + wobble * std::sin(x / 43)});
        }
    }
    return {stroke};
}

inline Strokes box(const sketch::Rect& rect, const std::string& pen = {})
{
    sketch::Ring ring = sketch::cornersOf(rect);
    ring.push_back(ring.front());
    return line(ring, pen);
}

/// Angles are in turns, clockwise from the right.
inline Strokes arc(Point centre, double radius, double from = 0, double to = 1)
{
    sketch::Polyline points;
    for (int step = 0; step <= 32; ++step) {
        const double angle = 2 * std::numbers::pi * std::lerp(from, to, step / 32.0);
        points.push_back(
            {centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)});
    }
    return line(points);
}

inline Strokes dot(Point at, const std::string& pen = {})
{
    return {{{at, {at.x + 1, at.y}}, 3, pen}};
}

inline Strokes face(Point centre, double radius)
{
    return arc(centre, radius) + dot({centre.x - radius / 3, centre.y - radius / 3}) +
           dot({centre.x + radius / 3, centre.y - radius / 3}) + arc(centre, radius / 2, 0.1, 0.4);
}

/// It spans x from 0 to 600, and rises from y = 500 to 360.
inline Strokes hill(const std::string& pen = {})
{
    sketch::Polyline points;
    for (int x = 0; x <= 600; x += 20) {
        points.push_back({1.0 * x, 430 + 70 * std::cos(x * std::numbers::pi / 300)});
    }
    return line(points, pen);
}

/// Walls from x = 100 to 400 and y = 250 to 500, under a roof whose tip is at (250, 100).
inline Strokes house()
{
    return box({100, 250, 300, 250}) + line({{100, 250}, {250, 100}, {400, 250}});
}

/// Six blocks in two storeys, from y = 168 to 500.
inline Strokes gate()
{
    return box({100, 350, 30, 150}) + box({300, 350, 30, 150}) + box({80, 315, 270, 28}) +
           box({130, 200, 28, 108}) + box({270, 200, 28, 108}) + box({110, 168, 210, 25});
}

/// The strokes on paper, in the same place.
inline sketch::Drawing scanOf(const Strokes& strokes, double penWidth = 3)
{
    QImage image(700, 600, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::black, penWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const sketch::Stroke& stroke : strokes) {
        QPolygonF points;
        for (const Point point : stroke.points) {
            points << QPointF(point.x, point.y);
        }
        painter.drawPolyline(points);
    }
    painter.end();
    return {.pictures = {sketch::Picture::of(app::PhotoFile::fromImage(image).pixels)}};
}

inline std::vector<sketch::Part> partsOf(const sketch::Trace& trace, PartKind kind)
{
    std::vector<sketch::Part> parts = trace.parts;
    std::erase_if(parts, [&](const sketch::Part& part) { return part.kind != kind; });
    return parts;
}

/// How many parts there are of each kind, such as "1 box, 6 beam".
inline QString censusOf(const sketch::Trace& trace)
{
    QStringList counts;
    for (std::size_t kind = 0; kind < sketch::partKindNames.size(); ++kind) {
        if (const std::size_t count = partsOf(trace, static_cast<PartKind>(kind)).size()) {
            counts << QString("%1 %2").arg(count).arg(sketch::partKindNames.at(kind));
        }
    }
    return counts.join(", ");
}

/// The beam that runs between two points, give or take a hand's wobble. Null if there is none.
inline const sketch::Part* beamBetween(const sketch::Trace& trace, Point from, Point to)
{
    const auto isNear = [](Point first, Point second) {
        return std::hypot(first.x - second.x, first.y - second.y) < 8;
    };
    for (const sketch::Part& part : trace.parts) {
        if (part.kind == PartKind::Beam &&
            ((isNear(part.points[0], from) && isNear(part.points[1], to)) ||
             (isNear(part.points[0], to) && isNear(part.points[1], from)))) {
            return &part;
        }
    }
    return nullptr;
}

} // namespace topple::testing::doodling
