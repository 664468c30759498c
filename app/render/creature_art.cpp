#include "app/render/creature_art.h"

#include "app/render/material_art.h"
#include "app/render/round_pen.h"
#include "app/render/scene_units.h"

#include <QPainter>
#include <QPainterPath>

#include <array>

namespace topple::app {
namespace {

constexpr QRgb pupil = 0x2B2433;

/// Lets a creature be drawn within -1..1 on both axes, and returns the width of its outline there.
double useUnitSquare(QPainter& painter, const physics::Shape& shape)
{
    const QPointF half = QPointF(shape.width, shape.height) * sceneUnitsPerWorldUnit / 2;
    painter.scale(half.x(), half.y());
    return 1.8 / half.x();
}

void paintEye(QPainter& painter, QPointF centre, double radius, double gaze)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    painter.drawEllipse(centre, radius, radius);
    painter.setBrush(QColor(pupil));
    painter.drawEllipse(centre + QPointF(gaze * 0.35 * radius, 0), 0.55 * radius, 0.55 * radius);
}

struct Plumage {
    std::string_view word;
    QRgb colour;
    int crestFeathers;
};

constexpr std::array<Plumage, 5> plumages{{{"Red", 0xE8604C, 1},
                                           {"Blue", 0x4C8FE0, 3},
                                           {"Yellow", 0xF5C531, 2},
                                           {"Black", 0x4A4A5A, 0},
                                           {"White", 0xF4F1E8, 4}}};

} // namespace

void paintPig(QPainter& painter, const physics::Shape& shape)
{
    const QColor pink(0xF7, 0xA8, 0xB8);
    painter.save();
    const QPen edge = roundPen(pink.darker(175), useUnitSquare(painter, shape));
    painter.setPen(edge);
    painter.setBrush(pink);
    painter.drawRoundedRect(QRectF(-0.98, -0.86, 1.96, 1.86), 0.85, 0.82);
    painter.setBrush(pink.darker(115));
    for (const double side : {-1.0, 1.0}) {
        painter.drawPolygon(
            QPolygonF{{side * 0.3, -0.8}, {side * 0.92, -1.0}, {side * 0.84, -0.38}});
    }
    painter.drawEllipse(QPointF(-0.08, 0.33), 0.42, 0.31);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pink.darker(210));
    for (const double x : {-0.24, 0.08}) {
        painter.drawEllipse(QPointF(x, 0.33), 0.07, 0.12);
    }
    paintEye(painter, {-0.44, -0.2}, 0.2, -1);
    paintEye(painter, {0.34, -0.2}, 0.2, -1);
    painter.restore();
}

void paintBird(QPainter& painter, const physics::Shape& shape, std::string_view type)
{
    const auto* const known = std::ranges::find_if(
        plumages, [&](const Plumage& plumage) { return type.ends_with(plumage.word); });
    const QColor colour = known != plumages.end() ? QColor(known->colour) : colourFromName(type);
    const int feathers = known != plumages.end() ? known->crestFeathers : 0;

    painter.save();
    const double edgeWidth = useUnitSquare(painter, shape);
    painter.setPen(roundPen(colour.darker(170), 1.7 * edgeWidth));
    for (int feather = 0; feather < feathers; ++feather) {
        const double lean = 0.24 * (feather - (feathers - 1) / 2.0);
        painter.drawLine(QPointF(0.5 * lean, -0.9), QPointF(1.2 * lean - 0.12, -1.22));
    }
    painter.setPen(roundPen(colour.darker(190), edgeWidth));
    painter.setBrush(colour.darker(118));
    painter.drawPolygon(QPolygonF{{-0.7, 0.3}, {-1.3, -0.3}, {-0.7, -0.25}});
    painter.setBrush(colour);
    painter.drawEllipse(QPointF(), 0.97, 0.97);

    QPainterPath wing({-0.62, 0.05});
    wing.quadTo(-0.2, -0.1, 0.14, 0.16);
    wing.quadTo(-0.1, 0.85, -0.62, 0.05);
    painter.setBrush(colour.darker(118));
    painter.drawPath(wing);
    painter.setBrush(QColor(0xFF, 0x9F, 0x2E));
    painter.drawPolygon(QPolygonF{{0.78, -0.22}, {1.28, 0.02}, {0.78, 0.22}});
    paintEye(painter, {0.4, -0.32}, 0.25, 1);
    painter.restore();
}

void paintEgg(QPainter& painter, const physics::Shape& shape)
{
    const QColor shell(0xFB, 0xF3, 0xDD);
    painter.save();
    painter.setPen(roundPen(shell.darker(190), useUnitSquare(painter, shape)));
    painter.setBrush(shell);
    QPainterPath outline({0, -1});
    outline.cubicTo(0.9, -1, 1.7, 1, 0, 1);
    outline.cubicTo(-1.7, 1, -0.9, -1, 0, -1);
    painter.drawPath(outline);
    painter.restore();
}

} // namespace topple::app
