#include "app/editor/sketch/tools/stamp_tool.h"

#include "app/editor/sketch/sheet_units.h"

namespace topple::app {

QString StampTool::hint() const
{
    return m_kind == sketch::StampKind::Pig
               ? tr("Click where a pig should sit. Click a stamp to take it away.")
               : tr("Click where TNT should stand. Click a stamp to take it away.");
}

void StampTool::press(const Pointer& pointer)
{
    const auto isUnderPointer = [&](const sketch::Stamp& stamp) {
        return QLineF(toQt(stamp.at), pointer.at).length() <
               SketchView::stampSize / 2 * pointer.pixel;
    };
    const bool removes =
        std::ranges::any_of(toolContext().document.drawing().stamps, isUnderPointer);
    toolContext().document.editSketch(
        removes ? tr("Remove Stamp") : tr("Stamp"), [&](sketch::Drawing& drawing) {
            if (std::erase_if(drawing.stamps, isUnderPointer) == 0) {
                drawing.stamps.push_back({m_kind, toSheet(pointer.at)});
            }
        });
}

void StampTool::move(const Pointer& pointer)
{
    m_pointer = pointer.at;
}

void StampTool::leave()
{
    m_pointer.reset();
}

void StampTool::paint(QPainter& painter, double pixel) const
{
    if (m_pointer) {
        painter.setOpacity(0.5);
        paintStamp(painter, {m_kind, toSheet(*m_pointer)}, SketchView::stampSize * pixel,
                   toolContext().document.rules());
    }
}

} // namespace topple::app
