#include "app/render/damage_art.h"

#include "app/render/round_pen.h"
#include "app/render/scene_units.h"
#include "app/render/silhouette.h"

#include <QPainter>
#include <QRandomGenerator>

namespace topple::app {
namespace {

/// Less than this comes from mere jostling.
constexpr double leastVisibleWear = 0.12;

} // namespace

void paintCracks(QPainter& painter, const physics::Shape& shape, double wear, int variant)
{
    if (wear < leastVisibleWear) {
        return;
    }
    const QPolygonF outline = toScene(physics::outlineOf(shape));
    const double thickness = std::min(shape.width, shape.height) * sceneUnitsPerWorldUnit;
    // A hollow block has only its rim to crack.
    const double depth = thickness * (shape.hollow ? 0.2 : 0.3 + 0.4 * wear);
    const int cracks = static_cast<int>(std::ceil(wear * (3 + 2.5 * (shape.width + shape.height))));
    QRandomGenerator chance(static_cast<quint32>(variant));
    painter.setBrush(Qt::NoBrush);
    for (int crack = 0, tries = 0; crack < cracks && tries < 100; ++tries) {
        const int corner = chance.bounded(static_cast<int>(outline.size()));
        const QLineF edge(outline[corner], outline[(corner + 1) % outline.size()]);
        if (chance.bounded(std::max(shape.width, shape.height) * sceneUnitsPerWorldUnit) >
            edge.length()) {
            continue;
        }
        const QPointF along = (edge.p2() - edge.p1()) / edge.length();
        const QPointF inward(along.y(), -along.x());
        QPolygonF line{edge.pointAt(0.15 + chance.bounded(0.7))};
        for (int bend = 0; bend < 3; ++bend) {
            const double sideways = (bend % 2 == 0 ? 1 : -1) * (0.1 + chance.bounded(0.25));
            line << line.back() + (inward / 3 + along * sideways) * depth;
        }
        painter.setPen(roundPen(QColor(255, 255, 255, 130), 3.6));
        painter.drawPolyline(line);
        painter.setPen(roundPen(QColor(0x2B, 0x24, 0x33, 225), 2));
        painter.drawPolyline(line);
        ++crack;
    }
}

void paintBruises(QPainter& painter, const physics::Shape& shape, double wear)
{
    if (wear < leastVisibleWear) {
        return;
    }
    painter.save();
    painter.setTransform(unitSquareOf(shape), true);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(roundPen(QColor(0x6A, 0x3D, 0x8F, 200), 0.14));
    painter.drawEllipse(QPointF(0.34, -0.12), 0.26, 0.26);
    if (wear > 0.5) {
        painter.setPen(roundPen(QColor(0xFB, 0xE9, 0xC8), 0.2));
        painter.drawLine(QPointF(-0.42, -0.68), QPointF(0.08, -0.42));
        painter.drawLine(QPointF(-0.36, -0.4), QPointF(0.02, -0.72));
    }
    painter.restore();
}

} // namespace topple::app
