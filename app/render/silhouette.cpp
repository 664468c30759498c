#include "app/render/silhouette.h"

#include "app/render/scene_units.h"

namespace topple::app {
namespace {

void addRing(QPainterPath& path, const QPolygonF& corners, double rounding)
{
    for (qsizetype index = 0; index < corners.size(); ++index) {
        const auto towards = [&](qsizetype other) {
            const QLineF edge(corners[index], corners[other % corners.size()]);
            return edge.pointAt(std::min(0.5, rounding / edge.length()));
        };
        const QPointF start = towards(index + corners.size() - 1);
        if (index == 0) {
            path.moveTo(start);
        } else {
            path.lineTo(start);
        }
        path.quadTo(corners[index], towards(index + 1));
    }
    path.closeSubpath();
}

} // namespace

QPainterPath silhouetteOf(const physics::Shape& shape, double rounding)
{
    QPainterPath path;
    addRing(path, toScene(physics::outlineOf(shape)), rounding);
    for (const physics::Outline& hole : physics::holesOf(shape)) {
        addRing(path, toScene(hole), rounding);
    }
    return path;
}

QTransform unitSquareOf(const physics::Shape& shape)
{
    const QRectF bounds = toScene(shape.bounds());
    return QTransform::fromTranslate(bounds.center().x(), bounds.center().y())
        .scale(bounds.width() / 2, bounds.height() / 2);
}

} // namespace topple::app
