#include "app/editor/structures/on_level_tool.h"

#include "app/editor/sketch/sheet_units.h"
#include "app/editor/sketch/tools/terrain_tool.h"
#include "app/formats/project/project_sheet.h"

#include <QPainter>

namespace topple::app {

OnLevelTool::OnLevelTool(const SketchToolContext& sheetContext, const Structures& structures,
                         Canvas& levelView, const Maker& make)
    : m_sheetContext(sheetContext), m_structures(structures), m_view(levelView),
      m_context{sheetContext.document,
                sheetContext.builder,
                sheetContext.view,
                {},
                [this] { return m_view.pixel() / m_toScene.m22(); }},
      m_tool(make(m_context))
{
}

building::Placement OnLevelTool::placementNear(QPointF point) const
{
    constexpr double reach = 0.35; // World units.
    const Project& project = m_context.document.project();
    const physics::Vec2 place = toWorld(point);
    // Land is built exactly where it is drawn, and is no part of a structure.
    const bool drawsLand = qobject_cast<TerrainTool*>(m_tool.get()) != nullptr;
    for (const layout::StructureInfo& structure : m_structures.all()) {
        if (structure.isLand || structure.objects.empty() || drawsLand) {
            continue;
        }
        // Whatever is drawn above a structure is going to stand on it.
        const physics::Box box =
            editing::boundsOf(project.level, structure.objects, project.rules()).grown(reach);
        if (box.x.contains(place.x) &&
            box.y.hull(box.y.shifted(box.height() / 2)).contains(place.y)) {
            return project.memory.placementInWorld(box.centre());
        }
    }
    return frameOf(project).placement();
}

Pointer OnLevelTool::onSheet(Pointer pointer) const
{
    pointer.at = m_toScene.inverted().map(pointer.at);
    pointer.pixel /= m_toScene.m22();
    return pointer;
}

void OnLevelTool::press(const Pointer& pointer)
{
    // The level must not move under the pen.
    m_view.stopFitting();
    m_context.pen = m_sheetContext.pen;
    m_toScene = sheetToScene({placementNear(pointer.at), m_context.document.rules()});
    m_tool->press(onSheet(pointer));
}

void OnLevelTool::paint(QPainter& painter, double pixel) const
{
    painter.save();
    painter.setTransform(m_toScene, true);
    m_tool->paint(painter, pixel / m_toScene.m22());
    painter.restore();
}

} // namespace topple::app
