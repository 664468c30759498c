#include "app/editor/sketch/tools/polygon_tool.h"

#include "app/editor/common/canvas_colours.h"
#include "app/editor/common/marks.h"
#include "app/editor/sketch/sheet_units.h"
#include "sketch/stroke_editing.h"

#include <QKeyEvent>

namespace topple::app {
namespace {

constexpr double closingReach = 9; // Screen pixels.
/// An edge whose slope against the nearer axis is less than this, about 17 degrees, snaps to it.
constexpr double snappingSlope = 0.3;

bool isSlanted(sketch::Point from, sketch::Point to)
{
    const double width = std::abs(to.x - from.x);
    const double height = std::abs(to.y - from.y);
    return std::min(width, height) > snappingSlope * std::max(width, height);
}

} // namespace

QString PolygonTool::hint() const
{
    return m_corners.empty()
               ? tr("Click the first corner. Edges that are nearly level or upright snap.")
               : tr("Click the next corner. Click the first one or press Enter to "
                    "close; Backspace takes one back.");
}

void PolygonTool::press(const Pointer& pointer)
{
    move(pointer);
    if (m_corners.size() > 2 &&
        QLineF(pointer.at, toQt(m_corners.front())).length() < closingReach * pointer.pixel) {
        close();
    } else if (m_corners.empty() || m_next != m_corners.back()) {
        m_corners.push_back(m_next);
    }
}

void PolygonTool::move(const Pointer& pointer)
{
    m_next = toSheet(snapped(pointer, m_corners));
    if (!m_corners.empty() && !isSlanted(m_corners.back(), m_next)) {
        const sketch::Point last = m_corners.back();
        const bool isLevel = std::abs(m_next.x - last.x) >= std::abs(m_next.y - last.y);
        m_next = isLevel ? sketch::Point{m_next.x, last.y} : sketch::Point{last.x, m_next.y};
    }
}

void PolygonTool::doubleClick(const Pointer& pointer)
{
    if (m_corners.size() > 2) {
        close();
    } else if (!m_corners.empty()) {
        press(pointer);
    }
}

bool PolygonTool::keyPress(const QKeyEvent& event)
{
    if (m_corners.size() > 2 && (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter)) {
        close();
    } else if (!m_corners.empty() && event.key() == Qt::Key_Backspace) {
        m_corners.pop_back();
    } else {
        return false;
    }
    return true;
}

bool PolygonTool::cancel()
{
    return !std::exchange(m_corners, {}).empty();
}

void PolygonTool::close()
{
    std::vector<sketch::Point> corners = std::exchange(m_corners, {});
    const sketch::Point first = corners.front();
    const sketch::Point last = corners.back();
    if (std::ranges::adjacent_find(corners, isSlanted) == corners.end()) {
        // The way home starts with a turn, so that it does not run back over the last edge.
        const bool endedLevel = last.y == corners[corners.size() - 2].y;
        corners.push_back(endedLevel ? sketch::Point{last.x, first.y}
                                     : sketch::Point{first.x, last.y});
    }
    corners.push_back(first);
    addStrokes(tr("Draw Polygon"), {strokeThrough(sketch::simplified(corners, 1e-6))});
}

void PolygonTool::paint(QPainter& painter, double pixel) const
{
    if (m_corners.empty()) {
        return;
    }
    paintStroke(painter, strokeThrough(m_corners));
    painter.setPen(mark::pen(mark::selection, 1.6, pixel));
    painter.drawLine(toQt(m_corners.back()), toQt(m_next));
    painter.setBrush(canvasColours().paper);
    painter.drawEllipse(toQt(m_corners.front()), 5 * pixel, 5 * pixel);
}

} // namespace topple::app
