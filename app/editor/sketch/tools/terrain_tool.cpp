#include "app/editor/sketch/tools/terrain_tool.h"

namespace topple::app {

QString TerrainTool::hint() const
{
    return tr("Draw a hill from the ground, a ledge in the air, or a loop for an island. Shift "
              "draws straight.");
}

sketch::Stroke TerrainTool::lineThrough(std::vector<sketch::Point> points) const
{
    sketch::Stroke stroke = strokeThrough(std::move(points));
    stroke.pen = sketch::terrainPen;
    return stroke;
}

QString TerrainTool::stepName() const
{
    return tr("Draw Terrain");
}

} // namespace topple::app
