#include "app/editor/sketch/tools/pen_tool.h"

#include "app/editor/sketch/sheet_units.h"
#include "sketch/stroke_editing.h"

namespace topple::app {

QString PenTool::hint() const
{
    return tr("Draw anything, and the level follows. Right-click a line or shape to change what "
              "it is built as.");
}

sketch::Stroke PenTool::lineThrough(std::vector<sketch::Point> points) const
{
    return strokeThrough(std::move(points));
}

QString PenTool::stepName() const
{
    return tr("Draw");
}

void PenTool::press(const Pointer& pointer)
{
    m_points = {toSheet(pointer.at)};
}

void PenTool::move(const Pointer& pointer)
{
    if (!m_points.empty() && pointer.keys.testFlag(Qt::ShiftModifier)) {
        m_points = {m_points.front(), toSheet(snapped(pointer, {m_points.front()}))};
    } else if (!m_points.empty() && toSheet(pointer.at) != m_points.back()) {
        m_points.push_back(toSheet(pointer.at));
    }
}

void PenTool::release(const Pointer& pointer)
{
    constexpr double invisibleError = 0.25; // Screen pixels.
    move(pointer);
    const std::vector<sketch::Point> points = std::exchange(m_points, {});
    // A dot of the plain pen is only a click on the view; one of another pen marks a shape.
    if (points.size() > 1 || (!points.empty() && !lineThrough({}).pen.empty())) {
        addStrokes(stepName(),
                   {lineThrough(sketch::simplified(points, invisibleError * pointer.pixel))});
    }
}

bool PenTool::cancel()
{
    return !std::exchange(m_points, {}).empty();
}

void PenTool::paint(QPainter& painter, double /*pixel*/) const
{
    paintStroke(painter, lineThrough(m_points));
}

} // namespace topple::app
