#include "app/editor/level/tools/brush_tool.h"

namespace topple::app {

QString BrushTool::hint() const
{
    return tr("Drag over blocks to give them the chosen material.");
}

void BrushTool::press(const Pointer& pointer)
{
    m_last = pointer.at;
    move(pointer);
}

void BrushTool::move(const Pointer& pointer)
{
    if (!m_last) {
        return;
    }
    // A quick hand skips whole blocks between two events.
    constexpr double sampleSpacing = 3; // Screen pixels.
    const QLineF path(*m_last, pointer.at);
    const int samples = 1 + static_cast<int>(path.length() / (sampleSpacing * pointer.pixel));
    m_last = pointer.at;
    physics::Level painted = toolContext().view.shownLevel();
    for (int sample = 1; sample <= samples; ++sample) {
        const std::optional<int> hit =
            objectAt({.at = path.pointAt(static_cast<double>(sample) / samples), .pixel = 0});
        if (hit && painted.objects[*hit].kind == physics::ObjectKind::Block) {
            painted.objects[*hit].material = toolContext().material;
        }
    }
    toolContext().view.setPreview(std::move(painted));
}

void BrushTool::release(const Pointer& pointer)
{
    move(pointer);
    m_last.reset();
    commitPreview(tr("Paint Material"));
}

bool BrushTool::cancel()
{
    toolContext().view.setPreview({});
    return std::exchange(m_last, {}).has_value();
}

} // namespace topple::app
