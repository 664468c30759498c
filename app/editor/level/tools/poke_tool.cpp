#include "app/editor/level/tools/poke_tool.h"

#include "app/render/scene_units.h"

namespace topple::app {

QString PokeTool::hint() const
{
    return tr("Drag a block to poke the structure. Nothing here changes the level.");
}

QCursor PokeTool::cursor() const
{
    return m_isHolding ? Qt::ClosedHandCursor : Qt::OpenHandCursor;
}

void PokeTool::press(const Pointer& pointer)
{
    m_isHolding = true;
    toolContext().simulation.grab(toWorld(pointer.at));
    toolContext().simulation.setRunning(true);
}

void PokeTool::move(const Pointer& pointer)
{
    if (m_isHolding) {
        toolContext().simulation.dragTo(toWorld(pointer.at));
    }
}

void PokeTool::release(const Pointer& /*pointer*/)
{
    cancel();
}

bool PokeTool::cancel()
{
    toolContext().simulation.release();
    return std::exchange(m_isHolding, false);
}

} // namespace topple::app
