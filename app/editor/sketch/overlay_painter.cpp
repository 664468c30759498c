#include "app/editor/sketch/overlay_painter.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "generator/building/building.h"

#include <QPainter>
#include <QPainterPath>

namespace topple::app {
namespace {

constexpr QColor supportColour{0x6B, 0x3F, 0xC4};

/// An arrow that curls over to the right, about 20 pixels across.
QPainterPath tippingArrow()
{
    QPainterPath arrow({-9, -2});
    arrow.cubicTo(-2, -11, 9, -7, 9, 7);
    arrow.moveTo(3, 2);
    arrow.lineTo(9, 8);
    arrow.lineTo(14, 1);
    return arrow;
}

QPainterPath fallingArrow()
{
    QPainterPath arrow({0, -9});
    arrow.lineTo(0, 9);
    arrow.moveTo(-6, 3);
    arrow.lineTo(0, 9);
    arrow.lineTo(6, 3);
    return arrow;
}

} // namespace

void OverlayPainter::paintCorners(const sketch::Trace& trace)
{
    m_painter.setPen(mark::pen(canvasColours().paper, 1, m_pixel));
    m_painter.setBrush(mark::guide);
    for (const sketch::Part& part : trace.parts) {
        for (const sketch::Point corner : part.corners) {
            m_painter.drawEllipse(toQt(corner), 3 * m_pixel, 3 * m_pixel);
        }
    }
}

void OverlayPainter::paintSupports(const building::SupportDiagram& diagram)
{
    const auto centreOf = [&](int node) { return toQt(diagram.nodes[node].bounds).center(); };
    m_painter.setPen(mark::pen(supportColour, 1.4, m_pixel));
    m_painter.setBrush(supportColour);
    for (int piece = 0; piece < std::ssize(diagram.nodes); ++piece) {
        const QPointF centre = centreOf(piece);
        for (const int supporter : diagram.nodes[piece].supporters) {
            if (supporter != physics::SupportGraph::ground) {
                m_painter.drawLine(centre, centreOf(supporter));
                continue;
            }
            const QPointF foot(centre.x(), diagram.groundOnSheet + 6 * m_pixel);
            m_painter.drawLine(centre, foot);
            m_painter.drawLine(foot - QPointF(6 * m_pixel, 0), foot + QPointF(6 * m_pixel, 0));
        }
        m_painter.drawEllipse(centre, 2.2 * m_pixel, 2.2 * m_pixel);
    }
}

void OverlayPainter::paintTippings(const building::SupportDiagram& diagram)
{
    for (const building::SupportDiagram::Tipping& tipping : diagram.tippings) {
        const QRectF box = toQt(tipping.bounds);
        m_painter.fillRect(box, mark::faded(mark::danger, 45));
        const bool isFalling = tipping.direction == physics::Fall::Down;
        const double side = tipping.direction == physics::Fall::Left ? -1 : 1;
        const QPointF at = isFalling
                               ? box.center()
                               : QPointF(box.center().x() + side * box.width() / 2, box.top());
        const QPainterPath arrow = QTransform::fromTranslate(at.x(), at.y())
                                       .scale(side * m_pixel, m_pixel)
                                       .map(isFalling ? fallingArrow() : tippingArrow());
        m_painter.strokePath(arrow, mark::pen(canvasColours().paper, 5, m_pixel));
        m_painter.strokePath(arrow, mark::pen(mark::danger, 2.4, m_pixel));
    }
}

void OverlayPainter::paintProps(const building::BuildMemory& memory, const physics::RuleSet& rules)
{
    m_painter.setPen(mark::pen(mark::prop, 1.5, m_pixel, Qt::DashLine));
    m_painter.setBrush(mark::faded(mark::prop, 60));

    for (const furnishing::BuiltObject& built : memory.objects) {
        if (built.role == furnishing::Role::Prop) {
            const building::SheetMapping mapping(memory.placementInWorld(built.box.centre()),
                                                 rules);
            m_painter.drawRect(toQt(mapping.toSheet(built.box)));
        }
    }
}

} // namespace topple::app
