#include "app/editor/sketch/tools/flip_tool.h"

#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "sketch/stroke_editing.h"

namespace topple::app {

QString FlipTool::hint() const
{
    if (!m_region) {
        return tr("Tinted regions are read as blocks, and hatched ones as rooms. Click one to turn "
                  "it into the other.");
    }
    return m_isRoom ? tr("Click to fill this room with blocks.") : tr("Click to leave this empty.");
}

QCursor FlipTool::cursor() const
{
    return m_region ? Qt::PointingHandCursor : Qt::ArrowCursor;
}

void FlipTool::move(const Pointer& pointer)
{
    m_region.reset();
    const sketch::Trace* trace = toolContext().builder.trace();
    if (trace == nullptr) {
        return;
    }
    const auto consider = [&](const sketch::Ring& ring, bool isRoom) {
        if (sketch::contains(ring, toSheet(pointer.at)) &&
            (!m_region || sketch::boundsOf(ring).area() < sketch::boundsOf(*m_region).area())) {
            m_region = ring;
            m_isRoom = isRoom;
        }
    };
    for (const sketch::Ring& room : trace->rooms) {
        consider(room, true);
    }
    for (const sketch::Part& part : trace->parts) {
        for (const sketch::Ring& ring : part.outline.rings) {
            consider(ring, false);
        }
    }
}

void FlipTool::press(const Pointer& pointer)
{
    move(pointer);
    if (std::exchange(m_region, {})) {
        toolContext().document.editSketch(m_isRoom ? tr("Fill Room") : tr("Empty Block"),
                                          [&](sketch::Drawing& drawing) {
                                              // Two flips in one region undo each other, so there
                                              // is no need to find the first.
                                              drawing.flips.push_back(toSheet(pointer.at));
                                          });
    }
}

void FlipTool::leave()
{
    m_region.reset();
}

void FlipTool::paint(QPainter& painter, double pixel) const
{
    if (m_region) {
        painter.setPen(mark::pen(mark::selection, 2, pixel));
        painter.setBrush(mark::faded(mark::selection, 45));
        painter.drawPolygon(toQt(*m_region));
    }
}

} // namespace topple::app
