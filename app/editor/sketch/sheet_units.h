#pragma once

#include "app/render/scene_units.h"
#include "generator/building/building.h"
#include "sketch/transform.h"

#include <QPainterPath>
#include <QPolygonF>
#include <QRectF>
#include <QTransform>

#include <cmath>

namespace topple::app {

// The sketch view's scene is the sheet itself.

[[nodiscard]] inline QPointF toQt(sketch::Point point)
{
    return {point.x, point.y};
}

[[nodiscard]] inline QRectF toQt(const sketch::Rect& rect)
{
    return {rect.x, rect.y, rect.width, rect.height};
}

[[nodiscard]] inline QPolygonF toQt(const std::vector<sketch::Point>& points)
{
    QPolygonF polygon;
    for (const sketch::Point point : points) {
        polygon << toQt(point);
    }
    return polygon;
}

[[nodiscard]] inline QTransform toQt(const sketch::Transform& transform)
{
    return {transform.isMirrored ? -transform.scale : transform.scale,
            0,
            0,
            transform.scale,
            transform.shift.x,
            transform.shift.y};
}

/// From the sheet to the level view's scene.
[[nodiscard]] inline QTransform sheetToScene(const building::SheetMapping& mapping)
{
    const QPointF origin = toScene(mapping.toWorld({0, 0}));
    const QPointF unit = toScene(mapping.toWorld({1, 1})) - origin;
    return {unit.x(), 0, 0, unit.y(), origin.x(), origin.y()};
}

[[nodiscard]] inline QPainterPath pathOf(const std::vector<sketch::Polyline>& lines)
{
    QPainterPath path;
    for (const sketch::Polyline& line : lines) {
        path.addPolygon(toQt(line));
    }
    return path;
}

/// To a hundredth, which is finer than any pen and keeps project files short.
[[nodiscard]] inline sketch::Point toSheet(QPointF point)
{
    return {std::round(point.x() * 100) / 100 + 0.0, std::round(point.y() * 100) / 100 + 0.0};
}

[[nodiscard]] inline sketch::Rect toSheet(const QRectF& rect)
{
    return sketch::boundsOf({toSheet(rect.topLeft()), toSheet(rect.bottomRight())});
}

} // namespace topple::app
