#include "app/editor/sketch/tools/sketch_tool.h"

#include "app/editor/sketch/sheet_units.h"
#include "app/formats/project/project_sheet.h"

namespace topple::app {
namespace {

// In screen pixels.
constexpr double strokeWidth = 2.4;
constexpr double snapReach = 6;

/// In the sheet's units, whose coordinates are rounded to this.
constexpr double finestStroke = 0.01;
/// A stroke with more points than this is freehand, and has no exact corners.
constexpr std::size_t mostExactPoints = 24;

} // namespace

sketch::Stroke SketchTool::strokeThrough(std::vector<sketch::Point> points) const
{
    const double width = toSheet(QPointF(strokeWidth * m_toolContext.pixel(), 0)).x;
    return {std::move(points), std::max(width, finestStroke), m_toolContext.pen};
}

void SketchTool::addStrokes(const QString& stepName,
                            const std::vector<sketch::Stroke>& strokes) const
{
    m_toolContext.document.editSketch(stepName, [&](sketch::Drawing& drawing) {
        drawing.strokes.insert(drawing.strokes.end(), strokes.begin(), strokes.end());
    });
}

QPointF SketchTool::snapped(const Pointer& pointer, const std::vector<sketch::Point>& alsoTo) const
{
    if (pointer.keys.testFlag(Qt::ControlModifier)) {
        return pointer.at;
    }
    QPointF result = pointer.at;
    QPointF nearest = QPointF(snapReach, snapReach) * pointer.pixel;
    const auto pullTo = [&](const std::vector<sketch::Point>& points) {
        for (const sketch::Point point : points) {
            if (const double distance = std::abs(point.x - pointer.at.x());
                distance < nearest.x()) {
                nearest.setX(distance);
                result.setX(point.x);
            }
            if (const double distance = std::abs(point.y - pointer.at.y());
                distance < nearest.y()) {
                nearest.setY(distance);
                result.setY(point.y);
            }
        }
    };
    pullTo(alsoTo);
    if (const double ground = frameOf(m_toolContext.document.project()).groundOnSheet;
        std::abs(ground - pointer.at.y()) < nearest.y()) {
        nearest.setY(std::abs(ground - pointer.at.y()));
        result.setY(ground);
    }
    for (const sketch::Stroke& stroke : m_toolContext.document.drawing().strokes) {
        pullTo(stroke.points.size() <= mostExactPoints
                   ? stroke.points
                   : sketch::cornersOf(sketch::boundsOf(stroke.points)));
    }
    return result;
}

} // namespace topple::app
