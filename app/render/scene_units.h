#pragma once

#include "physics/world/shape.h"

#include <QPolygonF>
#include <QRectF>
#include <QTransform>

namespace topple::app {

/// Art is drawn in scene units, with y down. Qt rounds some things to whole units, so they are
/// much smaller than the world's.
inline constexpr double sceneUnitsPerWorldUnit = 100;

[[nodiscard]] inline QPointF toScene(physics::Vec2 point)
{
    return QPointF(point.x, -point.y) * sceneUnitsPerWorldUnit;
}

[[nodiscard]] inline physics::Vec2 toWorld(QPointF point)
{
    return physics::Vec2{point.x(), -point.y()} * (1 / sceneUnitsPerWorldUnit);
}

[[nodiscard]] inline QRectF toScene(const physics::Box& box)
{
    return {toScene(physics::Vec2{box.x.low, box.y.high}),
            toScene(physics::Vec2{box.x.high, box.y.low})};
}

[[nodiscard]] inline QPolygonF toScene(const physics::Outline& outline)
{
    QPolygonF polygon;
    for (const physics::Vec2 point : outline) {
        polygon << toScene(point);
    }
    return polygon;
}

/// From an object's own coordinates to the scene.
[[nodiscard]] inline QTransform toScene(const physics::Pose& pose)
{
    const QPointF centre = toScene(pose.position);
    return QTransform::fromTranslate(centre.x(), centre.y()).rotate(-pose.rotation);
}

} // namespace topple::app
