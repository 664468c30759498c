#include "app/editor/level/tools/library_tool.h"

#include "app/render/scene_units.h"

#include <QKeyEvent>
#include <QPainter>

namespace topple::app {

void LibraryTool::setStructure(SavedStructure structure)
{
    m_structure = std::move(structure);
    for (physics::LevelObject& object : m_structure.objects) {
        object.group = 1;
    }
    m_sprites.clear();
    aim();
}

QString LibraryTool::hint() const
{
    return tr("Click to add “%1”. X mirrors it, Ctrl places it freely, Esc ends.")
        .arg(m_structure.name);
}

void LibraryTool::press(const Pointer& pointer)
{
    m_isPressed = true;
    move(pointer);
}

void LibraryTool::move(const Pointer& pointer)
{
    m_pointer = pointer;
    aim();
}

void LibraryTool::release(const Pointer& pointer)
{
    move(pointer);
    if (std::exchange(m_isPressed, false)) {
        Q_EMIT stamped(m_structure.name, std::exchange(m_ghost, {}));
        aim();
    }
}

void LibraryTool::leave()
{
    m_pointer.reset();
    aim();
}

bool LibraryTool::keyPress(const QKeyEvent& event)
{
    if (event.key() != Qt::Key_X) {
        return false;
    }
    editing::Cargo cargo(m_structure.objects, rules());
    cargo.mirror();
    m_structure.objects = cargo.objects();
    aim();
    return true;
}

bool LibraryTool::cancel()
{
    return std::exchange(m_isPressed, false);
}

void LibraryTool::aim()
{
    toolContext().view.viewport()->update();
    m_ghost.clear();
    m_snap = {};
    if (!m_pointer) {
        return;
    }
    editing::Cargo cargo(m_structure.objects, rules());
    cargo.centreOn(toWorld(m_pointer->at));
    m_snap = snapOf(editing::Snapper(level(), {}, rules()), cargo.bounds(), *m_pointer);
    cargo.shift(m_snap.offset);
    if (toolContext().dropsOnPlacing && !m_pointer->keys.testFlag(Qt::ControlModifier)) {
        cargo.land(level());
        // Only upright guides still mean anything.
        std::erase_if(m_snap.guides, [](const physics::Box& guide) { return guide.width() > 0; });
    }
    m_ghost = cargo.objects();
}

void LibraryTool::paint(QPainter& painter, double pixel) const
{
    paintGuides(painter, m_snap, pixel);
    painter.setOpacity(0.7);
    for (const physics::LevelObject& object : m_ghost) {
        m_sprites.paint(painter, object, object.pose, rules());
    }
}

} // namespace topple::app
