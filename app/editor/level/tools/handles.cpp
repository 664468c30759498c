#include "app/editor/level/tools/handles.h"

#include "app/editor/common/marks.h"
#include "app/render/scene_units.h"
#include "physics/world/body.h"

#include <QPainter>

namespace topple::app {
namespace {

// In screen pixels.
constexpr double knobDistance = 22;
constexpr double knobRadius = 5;
constexpr double gripReach = 7;

} // namespace

std::vector<Handle> handlesOf(const physics::Level& level, const editing::Selection& selection,
                              const physics::RuleSet& rules, double pixel)
{
    if (selection.empty()) {
        return {};
    }
    const QRectF bounds = toScene(editing::boundsOf(level, selection, rules));
    std::vector<Handle> handles{
        {Handle::Kind::Rotate, {bounds.center().x(), bounds.top() - knobDistance * pixel}}};
    const physics::LevelObject& first = level.objects[selection.front()];
    if (selection.size() == 1 && first.kind == physics::ObjectKind::Platform) {
        const physics::Shape shape = physics::shapeOf(first, rules);
        // They stand a little off, so that a thin platform can still be picked up between them.
        const double offset = 2 * gripReach * pixel / sceneUnitsPerWorldUnit;
        for (const physics::Vec2 side : {physics::Vec2{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            const physics::Vec2 local{side.x * (shape.width + offset) / 2,
                                      side.y * (shape.height + offset) / 2};
            handles.push_back(
                {Handle::Kind::Resize, toScene(first.pose).map(toScene(local)), side});
        }
    }
    return handles;
}

std::optional<Handle> handleAt(const std::vector<Handle>& handles, QPointF point, double pixel)
{
    const auto found = std::ranges::find_if(handles, [&](const Handle& handle) {
        return QLineF(handle.at, point).length() < gripReach * pixel;
    });
    return found == handles.end() ? std::nullopt : std::optional(*found);
}

void paintHandles(QPainter& painter, const std::vector<Handle>& handles, double pixel)
{
    painter.setPen(mark::pen(mark::selection, 1.5, pixel));
    painter.setBrush(Qt::white);
    for (const Handle& handle : handles) {
        if (handle.kind == Handle::Kind::Rotate) {
            painter.drawLine(handle.at, handle.at + QPointF(0, knobDistance / 2 * pixel));
            painter.drawEllipse(handle.at, knobRadius * pixel, knobRadius * pixel);
        } else {
            const QPointF corner = QPointF(3.5, 3.5) * pixel;
            painter.drawRect(QRectF(handle.at - corner, handle.at + corner));
        }
    }
}

} // namespace topple::app
