#include "app/editor/sketch/world_painter.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "app/render/creature_art.h"
#include "app/render/scenery_art.h"
#include "physics/play/ballistics.h"

#include <QPainter>

namespace topple::app {
namespace {

constexpr double worldArtOpacity = 0.8;

} // namespace

WorldPainter::WorldPainter(const SheetWorld& world, const physics::RuleSet& rules, double pixel)
    : m_world(world), m_rules(rules), m_mapping(world.frame.mapping(rules)), m_pixel(pixel)
{
}

QRectF WorldPainter::usualArea() const
{
    constexpr double behindSlingshot = 1.4; // World units.
    constexpr double underGround = 1;
    const physics::Box site = building::usualSite(m_rules);
    return toQt(m_mapping.toSheet(
        site.hull({physics::Interval::around(m_world.slingshot.x, 2 * behindSlingshot),
                   {site.y.low - underGround, site.y.low}})));
}

void WorldPainter::paint(QPainter& painter, const QRectF& area) const
{
    painter.save();
    paintReach(painter, area);
    paintGround(painter, area);
    paintSlingshotAndBird(painter, area);
    painter.restore();
}

QPolygonF WorldPainter::reach() const
{
    // The envelope of all parabolas of one speed is itself a parabola.
    constexpr int steps = 48;
    const physics::Flight flight =
        physics::Ballistics(m_world.slingshot, m_rules).launch({.angle = 0, .power = 1});
    if (flight.gravity <= 0 || flight.velocity.x <= 0) {
        return {};
    }
    const double rise = flight.velocity.dot(flight.velocity) / (2 * flight.gravity);
    const double range =
        2 * std::sqrt(rise * std::max(0.0, rise + flight.position.y - m_rules.world.groundY));
    QPolygonF curve;
    for (int step = -steps; step <= steps; ++step) {
        const double x = range * step / steps;
        curve << toQt(
            m_mapping.toSheet(flight.position + physics::Vec2{x, rise - x * x / (4 * rise)}));
    }
    return curve;
}

void WorldPainter::paintReach(QPainter& painter, const QRectF& area) const
{
    // In screen pixels, from the view's edges and the curve.
    constexpr double labelInset = 70;
    constexpr double labelRise = 5;
    const QPolygonF curve = reach();
    painter.setPen(Qt::NoPen);
    painter.setBrush(mark::faded(canvasColours().sky, 120));
    painter.drawPolygon(curve);
    painter.setPen(mark::pen(canvasColours().guideLine, 1.4, m_pixel, Qt::DashLine));
    painter.drawPolyline(curve);

    // As near to the slingshot as it fits, where little is drawn.
    for (qsizetype index = curve.size() / 2; index < curve.size(); ++index) {
        const double margin = labelInset * m_pixel;
        if (area.adjusted(margin, margin / 2, -margin, 0).contains(curve[index]) &&
            curve[index].y() < m_world.frame.groundOnSheet - margin) {
            const QString label = tr("Birds reach this far");
            painter.save();
            painter.translate(curve[index]);
            painter.rotate(-QLineF(curve[index - 1], curve[index]).angle());
            painter.scale(m_pixel, m_pixel);
            painter.setPen(mark::faded(canvasColours().ink, 130));
            painter.drawText(
                QPointF(-painter.fontMetrics().horizontalAdvance(label) / 2.0, -labelRise), label);
            painter.restore();
            return;
        }
    }
}

void WorldPainter::paintGround(QPainter& painter, const QRectF& area) const
{
    const double ground = m_world.frame.groundOnSheet;
    painter.fillRect(
        area & QRectF(area.left(), ground, area.width(), std::max(0.0, area.bottom() - ground)),
        mark::faded(canvasColours().ground, 200));
    painter.setPen(mark::pen(canvasColours().grass, 2.5, m_pixel));
    painter.drawLine(QLineF(area.left(), ground + m_pixel, area.right(), ground + m_pixel));

    const double edge = m_rules.world.halfExtent * m_world.width;
    const QRectF within = toQt(m_mapping.toSheet(physics::Box{{-edge, edge}, {}}));
    const QColor shade = mark::faded(canvasColours().ink, 28);
    painter.fillRect(
        QRectF(area.topLeft(), QPointF(std::max(within.left(), area.left()), area.bottom())),
        shade);
    painter.fillRect(
        QRectF(QPointF(std::min(within.right(), area.right()), area.top()), area.bottomRight()),
        shade);
}

void WorldPainter::paintSlingshotAndBird(QPainter& painter, const QRectF& area) const
{
    constexpr double besideSlingshot = 0.85; // World units.
    const physics::BirdType& bird = m_rules.birds.front();
    // The bird stays in view when the slingshot does not, since it is there for scale.
    const double left = m_mapping.toWorld({area.left(), 0}).x + bird.shape.width;
    const physics::Vec2 place{std::max(m_world.slingshot.x - besideSlingshot, left),
                              m_rules.world.groundY - bird.shape.bounds().y.low};
    painter.setOpacity(worldArtOpacity);
    painter.setTransform(sheetToScene(m_mapping).inverted(), true);
    paintSlingshot(painter, m_world.slingshot, m_rules);
    painter.translate(toScene(place));
    paintBird(painter, bird.shape, bird.name, canvasColours().lighting);
}

} // namespace topple::app
