#include "app/editor/sketch/tools/rectangle_tool.h"

#include "app/editor/sketch/sheet_units.h"

namespace topple::app {

QString RectangleTool::hint() const
{
    return tr("Drag from corner to corner. Edges snap to other strokes; hold Ctrl to draw freely.");
}

void RectangleTool::press(const Pointer& pointer)
{
    m_rectangle = QRectF(snapped(pointer), QSizeF(0, 0));
}

void RectangleTool::move(const Pointer& pointer)
{
    if (m_rectangle) {
        m_rectangle->setBottomRight(snapped(pointer));
    }
}

void RectangleTool::release(const Pointer& pointer)
{
    constexpr double smallestSide = 5; // Screen pixels.
    move(pointer);
    const QRectF rectangle = std::exchange(m_rectangle, {}).value_or(QRectF()).normalized();
    if (std::min(rectangle.width(), rectangle.height()) >= smallestSide * pointer.pixel) {
        addStrokes(tr("Draw Rectangle"), {outline(rectangle)});
    }
}

bool RectangleTool::cancel()
{
    return std::exchange(m_rectangle, {}).has_value();
}

void RectangleTool::paint(QPainter& painter, double /*pixel*/) const
{
    if (m_rectangle) {
        paintStroke(painter, outline(*m_rectangle));
    }
}

sketch::Stroke RectangleTool::outline(const QRectF& rectangle) const
{
    return strokeThrough({toSheet(rectangle.topLeft()), toSheet(rectangle.topRight()),
                          toSheet(rectangle.bottomRight()), toSheet(rectangle.bottomLeft()),
                          toSheet(rectangle.topLeft())});
}

} // namespace topple::app
