#include "app/editor/sketch/tools/stroke_select_tool.h"

#include "app/editor/common/marks.h"
#include "app/editor/common/selecting.h"
#include "app/editor/sketch/sheet_units.h"
#include "sketch/stroke_editing.h"

namespace topple::app {
namespace {

// In screen pixels.
constexpr double pickReach = 6;
constexpr double dragThreshold = 3;

} // namespace

StrokeSelectTool::StrokeSelectTool(SketchToolContext& toolContext) : SketchTool(toolContext)
{
    // Whatever else changes the strokes may have renumbered them.
    connect(&toolContext.document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.sketch) {
            select({});
        }
    });
}

void StrokeSelectTool::select(std::vector<int> strokes)
{
    std::ranges::sort(strokes);
    strokes.erase(std::ranges::unique(strokes).begin(), strokes.end());
    m_selection = std::move(strokes);
    toolContext().view.viewport()->update();
    Q_EMIT selectionChanged();
}

std::vector<sketch::Stroke> StrokeSelectTool::selectedStrokes(QPointF offset) const
{
    std::vector<sketch::Stroke> strokes;
    for (const int index : m_selection) {
        strokes.push_back(toolContext().document.drawing().strokes[index]);
        for (sketch::Point& point : strokes.back().points) {
            point = toSheet(toQt(point) + offset);
        }
    }
    return strokes;
}

QString StrokeSelectTool::hint() const
{
    return tr("Click a stroke or drag round several; Shift adds. Drag or use the arrow keys to "
              "move them.");
}

QCursor StrokeSelectTool::cursor() const
{
    return m_isOverStroke ? Qt::SizeAllCursor : Qt::ArrowCursor;
}

std::optional<int> StrokeSelectTool::strokeAt(const Pointer& pointer) const
{
    const std::vector<sketch::Stroke>& strokes = toolContext().document.drawing().strokes;
    const std::optional<int> near =
        sketch::strokeNear(strokes, toSheet(pointer.at), pickReach * pointer.pixel);
    return near ? near : sketch::strokeAround(strokes, toSheet(pointer.at));
}

void StrokeSelectTool::press(const Pointer& pointer)
{
    const std::optional<int> picked = strokeAt(pointer);
    select(selectionAfterClick(m_selection, picked, pointer.keys));
    m_isMoving = picked.has_value();
    m_drag = QLineF(pointer.at, pointer.at);
}

void StrokeSelectTool::move(const Pointer& pointer)
{
    if (!m_drag) {
        m_isOverStroke = strokeAt(pointer).has_value();
    } else if (!m_drag->isNull() ||
               QLineF(m_drag->p1(), pointer.at).length() > dragThreshold * pointer.pixel) {
        m_drag->setP2(pointer.at);
        toolContext().view.setHiddenStrokes(m_isMoving ? m_selection : std::vector<int>{});
    }
}

void StrokeSelectTool::release(const Pointer& pointer)
{
    move(pointer);
    const QLineF drag = m_drag.value_or(QLineF());
    cancel();
    if (m_isMoving) {
        moveSelection(drag.p2() - drag.p1());
    } else if (!drag.isNull()) {
        std::vector<int> strokes = sketch::strokesTouching(toolContext().document.drawing().strokes,
                                                           toSheet(QRectF(drag.p1(), drag.p2())));
        strokes.insert(strokes.end(), m_selection.begin(), m_selection.end());
        select(strokes);
    }
}

bool StrokeSelectTool::keyPress(const QKeyEvent& event)
{
    const QPointF nudge = nudgeOf(event);
    moveSelection(nudge * toolContext().view.pixel());
    return !nudge.isNull();
}

bool StrokeSelectTool::cancel()
{
    toolContext().view.setHiddenStrokes({});
    return std::exchange(m_drag, {}).has_value();
}

void StrokeSelectTool::moveSelection(QPointF offset)
{
    if (offset.isNull()) {
        return;
    }
    const std::vector<int> moved = m_selection;
    const std::vector<sketch::Stroke> strokes = selectedStrokes(offset);
    toolContext().document.editSketch(tr("Move Strokes"), [&](sketch::Drawing& drawing) {
        for (sketch::Correction& correction : drawing.corrections) {
            if (sketch::isOnOneOf(moved, drawing, correction)) {
                correction.at = toSheet(toQt(correction.at) + offset);
            }
        }
        for (std::size_t rank = 0; rank < moved.size(); ++rank) {
            drawing.strokes[moved[rank]] = strokes[rank];
        }
    });
    select(moved);
}

void StrokeSelectTool::paint(QPainter& painter, double pixel) const
{
    const QPointF offset = m_drag && m_isMoving ? m_drag->p2() - m_drag->p1() : QPointF();
    for (const sketch::Stroke& stroke : selectedStrokes(offset)) {
        painter.setPen(
            mark::pen(mark::faded(mark::selection, 110), stroke.width / pixel + 5, pixel));
        painter.drawPolyline(toQt(stroke.points));
        paintStroke(painter, stroke);
    }
    if (m_drag && !m_isMoving) {
        paintRubberBand(painter, QRectF(m_drag->p1(), m_drag->p2()), pixel);
    }
}

} // namespace topple::app
