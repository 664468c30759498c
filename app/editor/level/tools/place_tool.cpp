#include "app/editor/level/tools/place_tool.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/render/object_art.h"
#include "app/render/scene_units.h"
#include "app/wording/level/plain_names.h"
#include "generator/editing/editing.h"
#include "physics/world/body.h"

namespace topple::app {

void PlaceTool::setPrototype(physics::LevelObject prototype)
{
    m_prototype = std::move(prototype);
    aim();
}

void PlaceTool::rotateBy(double degrees)
{
    m_prototype.pose.rotation = physics::tidiedAngle(m_prototype.pose.rotation + degrees);
    aim();
}

QString PlaceTool::hint() const
{
    return isPlatform() ? tr("Click to add a platform, or drag one out. Esc ends.")
                        : tr("Click to add it. [ and ] turn it, Ctrl places it freely, Esc ends.");
}

void PlaceTool::press(const Pointer& pointer)
{
    m_pressedAt = pointer.at;
    move(pointer);
}

void PlaceTool::move(const Pointer& pointer)
{
    m_pointer = pointer;
    aim();
}

void PlaceTool::release(const Pointer& pointer)
{
    move(pointer);
    if (std::exchange(m_pressedAt, {})) {
        toolContext().document.editObjects(tr("Add %1").arg(PlainNames::of(m_ghost)),
                                           [this](physics::Level& level, Selection& selection) {
                                               editing::append(level, {m_ghost});
                                               selection.clear();
                                           });
        aim();
    }
}

void PlaceTool::leave()
{
    m_pointer.reset();
}

bool PlaceTool::cancel()
{
    return std::exchange(m_pressedAt, {}).has_value();
}

void PlaceTool::aim()
{
    constexpr double smallestDrag = 8; // Screen pixels.
    constexpr double thinnestPlatform = 0.15;
    toolContext().view.viewport()->update();
    if (!m_pointer) {
        return;
    }
    m_ghost = m_prototype;
    m_ghost.material =
        m_ghost.kind == physics::ObjectKind::Block ? toolContext().material : std::string();
    m_ghost.pose.position = toWorld(m_pointer->at);
    if (isPlatform() && m_pressedAt &&
        QLineF(*m_pressedAt, m_pointer->at).length() > smallestDrag * m_pointer->pixel) {
        physics::Box box = physics::Box{}
                               .shifted(toWorld(*m_pressedAt))
                               .hull(physics::Box{}.shifted(m_ghost.pose.position));
        box = box.hull(physics::Box{}.grown(thinnestPlatform / 2).shifted(box.centre()));
        m_ghost = physics::platformOver(box, rules());
    }
    m_snap = snapOf(editing::Snapper(level(), {}, rules()), editing::boundsOf(m_ghost, rules()),
                    *m_pointer);
    m_ghost.pose.position = m_ghost.pose.position + m_snap.offset;
    if (!isPlatform() && toolContext().dropsOnPlacing &&
        !m_pointer->keys.testFlag(Qt::ControlModifier)) {
        const editing::Obstacles obstacles = editing::obstaclesOf(level(), {}, rules());
        const physics::Vec2 landing =
            editing::landingMove(editing::piecesOf(m_ghost, rules()), obstacles, rules());
        m_ghost.pose.position = m_ghost.pose.position + landing;
        // Only upright guides still mean anything, and only after a straight drop.
        std::erase_if(m_snap.guides, [&](const physics::Box& guide) {
            return guide.width() > 0 || landing.x != 0;
        });
    }
    m_ghost.pose.position = physics::tidied(m_ghost.pose.position);
}

void PlaceTool::paint(QPainter& painter, double pixel) const
{
    if (!m_pointer) {
        return;
    }
    paintGuides(painter, m_snap, pixel);
    const QPointF centre = toScene(m_ghost.pose.position);
    painter.setPen(mark::pen(mark::faded(canvasColours().ink, 120), 1, pixel, Qt::DotLine));
    painter.drawLine(QPointF(centre.x(), isPlatform() ? centre.y() : m_pointer->at.y()), centre);
    painter.setOpacity(0.7);
    painter.setWorldTransform(toScene(m_ghost.pose), true);
    paintObject(painter, m_ghost, rules(), canvasColours().lighting);
}

} // namespace topple::app
