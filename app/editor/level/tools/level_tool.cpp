#include "app/editor/level/tools/level_tool.h"

#include "app/editor/common/marks.h"
#include "app/render/scene_units.h"

namespace topple::app {
namespace {

// In screen pixels.
constexpr double pickReach = 3;
constexpr double snapReach = 6;

} // namespace

std::optional<int> LevelTool::objectAt(const Pointer& pointer) const
{
    return editing::objectAt(level(), toWorld(pointer.at),
                             pickReach * pointer.pixel / sceneUnitsPerWorldUnit, rules());
}

editing::Snap LevelTool::snapOf(const editing::Snapper& snapper, const physics::Box& box,
                                const Pointer& pointer) const
{
    const bool snaps = m_toolContext.snaps && !pointer.keys.testFlag(Qt::ControlModifier);
    return snaps ? snapper.snap(box, snapReach * pointer.pixel / sceneUnitsPerWorldUnit)
                 : editing::Snap{};
}

void LevelTool::paintGuides(QPainter& painter, const editing::Snap& snap, double pixel)
{
    painter.setPen(mark::pen(mark::guide, 1, pixel));
    for (const physics::Box& guide : snap.guides) {
        painter.drawLine(toScene(guide).topLeft(), toScene(guide).bottomRight());
    }
}

void LevelTool::commitPreview(const QString& stepName) const
{
    const physics::Level worked = m_toolContext.view.shownLevel();
    m_toolContext.view.setPreview({});
    m_toolContext.document.editObjects(stepName,
                                       [&](physics::Level& level, Selection&) { level = worked; });
}

} // namespace topple::app
