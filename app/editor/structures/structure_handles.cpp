#include "app/editor/structures/structure_handles.h"

#include "app/editor/common/marks.h"

#include <QPainter>

namespace topple::app {
namespace {

// In screen pixels.
constexpr double frameMargin = 5;
constexpr double gripRadius = 4.5;
constexpr double buttonRadius = 10;
constexpr double buttonRise = 16;

} // namespace

StructureHandles::StructureHandles(const QRectF& bounds, double pixel)
    : m_frame(bounds.marginsAdded(QMarginsF(1, 1, 1, 1) * frameMargin * pixel)), m_pixel(pixel)
{
}

QPointF StructureHandles::placeOf(Kind kind) const
{
    if (kind == Kind::Mirror) {
        return {m_frame.center().x(), m_frame.top() - buttonRise * m_pixel};
    }
    return kind == Kind::ResizeLeft ? m_frame.topLeft() : m_frame.topRight();
}

std::optional<StructureHandles::Kind> StructureHandles::at(QPointF point) const
{
    for (const Kind kind : {Kind::ResizeLeft, Kind::ResizeRight, Kind::Mirror}) {
        if (QLineF(point, placeOf(kind)).length() <= buttonRadius * m_pixel) {
            return kind;
        }
    }
    return std::nullopt;
}

void StructureHandles::paint(QPainter& painter) const
{
    painter.setPen(mark::pen(mark::selection, 1.4, m_pixel));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(m_frame);
    painter.setBrush(Qt::white);
    const QPointF half = QPointF(gripRadius, gripRadius) * m_pixel;
    for (const Kind kind : {Kind::ResizeLeft, Kind::ResizeRight}) {
        painter.drawRect(QRectF(placeOf(kind) - half, placeOf(kind) + half));
    }

    painter.save();
    painter.translate(placeOf(Kind::Mirror));
    painter.scale(m_pixel, m_pixel);
    painter.setPen(QPen(mark::selection, 1.4));
    painter.drawEllipse(QPointF(), buttonRadius, buttonRadius);
    painter.setPen(Qt::NoPen);
    painter.setBrush(mark::selection);
    for (const double side : {-1.0, 1.0}) {
        painter.drawPolygon(QPolygonF{{1.5 * side, -4.5}, {7 * side, 0}, {1.5 * side, 4.5}});
    }
    painter.restore();
}

} // namespace topple::app
