#include "app/editor/level/tools/camera_tool.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/render/scene_units.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace topple::app {
namespace {

constexpr double screenAspect = 16.0 / 9;
constexpr double frameEdgeReach = 7;              // Screen pixels.
constexpr physics::Interval frameWidths{2, 1000}; // World units.

/// The width of the frame about the camera's position that has the point on its edge.
double frameWidthThrough(const physics::Camera& camera, QPointF point)
{
    const physics::Vec2 arm = toWorld(point) - camera.position;
    return 2 * std::max(std::abs(arm.x), std::abs(arm.y) * screenAspect);
}

double inHundredths(double value)
{
    return std::round(value * 100) / 100;
}

void paintCameraFrame(QPainter& painter, const QRectF& frame, const QString& caption,
                      Qt::PenStyle style, double pixel)
{
    painter.setPen(mark::pen(mark::selection, 1.6, pixel, style));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
    painter.setPen(mark::pen(mark::selection, 1.5, pixel));
    painter.setBrush(Qt::white);
    const QPointF half = QPointF(3.5, 3.5) * pixel;
    for (const QPointF corner :
         {frame.topLeft(), frame.topRight(), frame.bottomLeft(), frame.bottomRight()}) {
        painter.drawRect(QRectF(corner - half, corner + half));
    }
    const QPointF start = painter.transform().map(frame.topLeft());
    painter.save();
    painter.resetTransform();
    painter.setPen(canvasColours().ink);
    painter.drawText(start + QPointF(8, 3 + painter.fontMetrics().ascent()), caption);
    painter.restore();
}

} // namespace

QRectF CameraTool::frameOf(const physics::Camera& camera, double width)
{
    return toScene(
        physics::Box{physics::Interval::around(camera.position.x, std::abs(width)),
                     physics::Interval::around(camera.position.y, std::abs(width) / screenAspect)});
}

QString CameraTool::hint() const
{
    return tr("Drag inside the frames to move the game's camera, or an edge to set how far it "
              "zooms. Esc ends.");
}

QCursor CameraTool::cursor() const
{
    if (m_grip == Grip::None) {
        return Qt::ArrowCursor;
    }
    return m_grip == Grip::Inside ? Qt::SizeAllCursor : Qt::PointingHandCursor;
}

CameraTool::Grip CameraTool::gripAt(const Pointer& pointer) const
{
    const physics::Camera& camera = level().camera;
    const double reach = frameEdgeReach * pointer.pixel;
    const auto isOnEdge = [&](double width) {
        const QRectF frame = frameOf(camera, width);
        return frame.adjusted(-reach, -reach, reach, reach).contains(pointer.at) &&
               !frame.adjusted(reach, reach, -reach, -reach).contains(pointer.at);
    };
    const double width = frameWidthThrough(camera, pointer.at);
    // Where the two frames lie together, the side of the line decides.
    const bool isNearerToInner = width < (camera.minWidth + camera.maxWidth) / 2;
    if (isOnEdge(isNearerToInner ? camera.minWidth : camera.maxWidth)) {
        return isNearerToInner ? Grip::InnerEdge : Grip::OuterEdge;
    }
    return width < camera.maxWidth ? Grip::Inside : Grip::None;
}

physics::Camera CameraTool::dragged(QPointF from, QPointF to) const
{
    physics::Camera camera = level().camera;
    const double growth = frameWidthThrough(camera, to) - frameWidthThrough(camera, from);
    if (m_grip == Grip::Inside) {
        const physics::Vec2 place = camera.position + toWorld(to - from);
        camera.position = physics::tidied({inHundredths(place.x), inHundredths(place.y)});
    } else if (m_grip == Grip::OuterEdge) {
        camera.maxWidth = frameWidths.nearest(inHundredths(camera.maxWidth + growth));
        camera.minWidth = std::min(camera.minWidth, camera.maxWidth);
    } else if (m_grip == Grip::InnerEdge) {
        camera.minWidth = frameWidths.nearest(inHundredths(camera.minWidth + growth));
        camera.maxWidth = std::max(camera.minWidth, camera.maxWidth);
    }
    return camera;
}

void CameraTool::press(const Pointer& pointer)
{
    m_grip = gripAt(pointer);
    m_pressedAt = pointer.at;
}

void CameraTool::move(const Pointer& pointer)
{
    if (!m_pressedAt) {
        m_grip = gripAt(pointer);
        return;
    }
    physics::Level preview = level();
    if (pointer.at != *m_pressedAt) {
        preview.camera = dragged(*m_pressedAt, pointer.at);
    }
    toolContext().view.setPreview(std::move(preview));
}

void CameraTool::release(const Pointer& pointer)
{
    move(pointer);
    if (std::exchange(m_pressedAt, {})) {
        commitPreview(m_grip == Grip::Inside ? tr("Move Camera") : tr("Change Camera Zoom"));
    }
}

bool CameraTool::cancel()
{
    toolContext().view.setPreview({});
    return std::exchange(m_pressedAt, {}).has_value();
}

void CameraTool::paint(QPainter& painter, double pixel) const
{
    const physics::Camera& camera = toolContext().view.shownLevel().camera;
    const QRectF outer = frameOf(camera, camera.maxWidth);
    QPainterPath unseen;
    unseen.addRect(toolContext().view.visibleArea() | outer);
    unseen.addRect(outer);
    painter.fillPath(unseen, mark::faded(Qt::black, 70));
    paintCameraFrame(painter, outer, tr("Zoomed out"), Qt::SolidLine, pixel);
    paintCameraFrame(painter, frameOf(camera, camera.minWidth), tr("Zoomed in"), Qt::DashLine,
                     pixel);
}

} // namespace topple::app
