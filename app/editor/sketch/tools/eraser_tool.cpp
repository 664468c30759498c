#include "app/editor/sketch/tools/eraser_tool.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "sketch/stroke_editing.h"

namespace topple::app {
namespace {

constexpr double eraserWidth = 20; // Screen pixels.

} // namespace

QString EraserTool::hint() const
{
    return tr("Drag to rub out. Click a stroke to take all of it.");
}

void EraserTool::press(const Pointer& pointer)
{
    m_path = {toSheet(pointer.at)};
    m_pointer = pointer.at;
}

void EraserTool::move(const Pointer& pointer)
{
    m_pointer = pointer.at;
    if (!m_path.empty() && QLineF(toQt(m_path.back()), pointer.at).length() > 2 * pointer.pixel) {
        m_path.push_back(toSheet(pointer.at));
    }
}

void EraserTool::release(const Pointer& pointer)
{
    move(pointer);
    const sketch::Stroke eraser{sketch::simplified(std::exchange(m_path, {}), pointer.pixel / 2),
                                eraserWidth * pointer.pixel};
    if (eraser.points.empty()) {
        return;
    }
    toolContext().document.editSketch(tr("Erase"), [&](sketch::Drawing& drawing) {
        const std::optional<int> clicked =
            sketch::strokeNear(drawing.strokes, eraser.points.front(), eraser.width / 2);
        if (eraser.points.size() == 1 && clicked) {
            sketch::removeStrokes(drawing, {*clicked});
        } else {
            sketch::rubOut(drawing, eraser);
        }
    });
}

void EraserTool::leave()
{
    m_pointer.reset();
}

bool EraserTool::cancel()
{
    return !std::exchange(m_path, {}).empty();
}

void EraserTool::paint(QPainter& painter, double pixel) const
{
    painter.setPen(mark::pen(mark::faded(canvasColours().paper, 235), eraserWidth, pixel));
    painter.drawPolyline(toQt(m_path));
    if (m_pointer) {
        painter.setPen(mark::pen(canvasColours().ink, 1, pixel));
        painter.setBrush(mark::faded(canvasColours().paper, 150));
        painter.drawEllipse(*m_pointer, eraserWidth / 2 * pixel, eraserWidth / 2 * pixel);
    }
}

} // namespace topple::app
