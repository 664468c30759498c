#include "app/render/material_art.h"

#include "app/render/round_pen.h"
#include "app/render/scene_units.h"
#include "app/render/silhouette.h"

#include <QPainter>
#include <QPainterPath>

namespace topple::app {
namespace {

constexpr double edgeWidth = 1.8;
/// How far from a corner its rounding starts, in scene units.
constexpr double sharpRounding = 2;
constexpr double softRounding = 10;

/// Scatters marks evenly but without a visible pattern: the fractions of an irrational's multiples.
double scatter(int index, double irrational)
{
    return std::fmod(0.37 + index * irrational, 1.0);
}

QPointF scatteredIn(const QRectF& area, int index, int count)
{
    return {area.left() + area.width() * (index + 0.5) / count,
            area.top() + area.height() * scatter(index, std::numbers::phi)};
}

void paintGrain(QPainter& painter, const QRectF& area, const QColor& colour)
{
    painter.setPen(roundPen(colour.darker(128), 1.2));
    painter.setBrush(Qt::NoBrush);
    const int lines = std::max(2, qRound(area.height() / 9));
    for (int line = 0; line < lines; ++line) {
        const double y = area.top() + area.height() * (line + 0.5) / lines;
        const double from = area.left() + area.width() * 0.3 * scatter(line, std::numbers::phi);
        const double to =
            area.right() - area.width() * 0.3 * scatter(line + 1, std::numbers::sqrt2);
        QPainterPath grain({from, y});
        grain.cubicTo(from + (to - from) / 3, y - 2.5, to - (to - from) / 3, y + 2.5, to, y);
        painter.drawPath(grain);
    }
}

void paintPits(QPainter& painter, const QRectF& area, const QColor& colour)
{
    painter.setPen(Qt::NoPen);
    const int pits = std::clamp(qRound(area.width() * (area.height() + 8) / 260), 2, 400);
    for (int pit = 0; pit < pits; ++pit) {
        const double radius = 1.2 + 1.5 * scatter(pit, std::numbers::sqrt2);
        painter.setBrush(pit % 3 == 2 ? colour.lighter(118) : colour.darker(130));
        painter.drawEllipse(scatteredIn(area, pit, pits), 1.3 * radius, radius);
    }
}

void paintSlashes(QPainter& painter, const QRectF& area, const QPen& pen, double spacing)
{
    painter.setPen(pen);
    const double run = std::min({area.height(), 0.6 * area.width(), 26.0});
    const int groups = std::max(1, qRound(area.width() / spacing));
    for (int group = 0; group < groups; ++group) {
        const QPointF middle(area.left() + area.width() * (group + 0.42) / groups,
                             area.center().y());
        const QPointF half(run * 0.35, -run / 2);
        painter.drawLine(middle - half, middle + half);
        painter.drawLine(middle + QPointF(5.5, 0) - half / 2, middle + QPointF(5.5, 0) + half / 2);
    }
}

/// The largest upright area that lies inside the plain form.
QRectF textureArea(const physics::Shape& shape, const QRectF& bounds)
{
    const double width = bounds.width();
    const double height = bounds.height();
    switch (shape.form) {
    case physics::Form::Round:
        return bounds.adjusted(0.2 * width, 0.2 * height, -0.2 * width, -0.2 * height);
    case physics::Form::RightTriangle:
        return bounds.adjusted(5, 0.52 * height, -0.52 * width, -5);
    case physics::Form::Gable:
        return bounds.adjusted(0.26 * width, 0.52 * height, -0.26 * width, -5);
    case physics::Form::Box:
    case physics::Form::Irregular:
        break;
    }
    return bounds.adjusted(4.5, 4, -4.5, -4);
}

void paintTexture(QPainter& painter, const QRectF& area, std::string_view material)
{
    const QColor colour = materialColour(material);
    if (material == "wood") {
        paintGrain(painter, area, colour);
    } else if (material == "stone") {
        paintPits(painter, area, colour);
    } else if (material == "ice") {
        paintSlashes(painter, area, roundPen(Qt::white, 1.9), 55);
    } else {
        paintSlashes(painter, area, roundPen(colour.darker(135), 1.5), 16);
    }
}

QPainterPath bodyPath(const physics::Shape& shape)
{
    return silhouetteOf(shape, shape.form == physics::Form::Round ? softRounding : sharpRounding);
}

} // namespace

QColor colourFromName(std::string_view name)
{
    const int hue = qChecksum(QByteArrayView(name)) % 360;
    return QColor::fromHsv(hue, 110, 215);
}

QColor materialColour(std::string_view material)
{
    if (material == "wood") {
        return {0xE2, 0xA8, 0x5C};
    }
    if (material == "stone") {
        return {0xA3, 0xA9, 0xB2};
    }
    return material == "ice" ? QColor(0xA5, 0xE1, 0xF7) : colourFromName(material);
}

void paintBlock(QPainter& painter, const physics::Shape& shape, std::string_view material)
{
    const QColor colour = materialColour(material);
    QPainterPath body = bodyPath(shape);
    const QRectF bounds = body.boundingRect();
    QRectF area = textureArea(shape, bounds);
    const bool hasTrueHoles = !physics::holesOf(shape).empty();
    if (shape.hollow && !hasTrueHoles) {
        const QPointF centre = toScene(physics::centroidOf(shape));
        const double share = shape.form == physics::Form::Box ? 0.44 : 0.36;
        body.addPath(QTransform::fromTranslate(centre.x(), centre.y())
                         .scale(share, share)
                         .translate(-centre.x(), -centre.y())
                         .map(body));
    }
    if (shape.hollow && shape.form != physics::Form::Irregular) {
        area = {bounds.left() + 7, bounds.bottom() - 0.2 * bounds.height(), bounds.width() - 14,
                0.2 * bounds.height() - 4};
    }
    painter.setPen(roundPen(colour.darker(190), edgeWidth));
    painter.setBrush(colour);
    painter.drawPath(body);
    if (shape.form == physics::Form::Irregular) {
        painter.save();
        painter.setClipPath(body, Qt::IntersectClip);
        paintTexture(painter, area, material);
        painter.restore();
        painter.strokePath(body, painter.pen());
        return;
    }
    paintTexture(painter, area, material);
    if (shape.hollow && shape.form == physics::Form::Box) {
        area.moveTop(bounds.top() + 4);
        paintTexture(painter, area, material);
    }
}

void paintPlatform(QPainter& painter, const physics::Shape& shape, Lighting lighting)
{
    const QColor earth(sceneryColours(lighting).platform);
    const QRectF bounds = toScene(physics::boundsOf(physics::outlineOf(shape)));
    painter.setPen(QPen(earth, 0)); // At any zoom it closes the seam with a neighbour.
    painter.setBrush(earth);
    painter.drawRect(bounds.adjusted(-0.7, -0.7, 0.7, 0.7));
    if (bounds.width() > 14 && bounds.height() > 14) {
        painter.setPen(Qt::NoPen);
        paintPits(painter, bounds.adjusted(6, 6, -6, -6), earth);
    }
}

void paintTnt(QPainter& painter, const physics::Shape& shape)
{
    const QColor red(0xD6, 0x45, 0x35);
    const QPainterPath body = bodyPath(shape);
    const QRectF bounds = body.boundingRect();
    painter.setPen(roundPen(red.darker(190), edgeWidth));
    painter.setBrush(red);
    painter.drawPath(body);

    // A burst in place of letters, which need a font and a language.
    constexpr int rays = 9;
    QPolygonF burst;
    for (int corner = 0; corner < 2 * rays; ++corner) {
        const double reach =
            (corner % 2 == 0 ? 0.41 : 0.21) * std::min(bounds.width(), bounds.height());
        const double angle = std::numbers::pi * corner / rays;
        burst << bounds.center() + QPointF(std::sin(angle), -std::cos(angle)) * reach;
    }
    painter.setPen(roundPen(red.darker(150), 1.2));
    painter.setBrush(QColor(0xFF, 0xD4, 0x4D));
    painter.drawPolygon(burst);
    painter.setPen(Qt::NoPen);
    painter.setBrush(red.darker(190));
    painter.drawEllipse(bounds.center(), 0.09 * bounds.width(), 0.09 * bounds.width());
}

} // namespace topple::app
