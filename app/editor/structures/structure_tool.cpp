#include "app/editor/structures/structure_tool.h"

#include "app/editor/common/marks.h"
#include "app/editor/common/selecting.h"

#include <QPainter>

#include <algorithm>
#include <limits>

namespace topple::app {
namespace {

// In screen pixels.
constexpr double structureReach = 6;
constexpr double leastStructureDrag = 3;

// One drag resizes by at most these factors.
constexpr double leastFactor = 0.15;
constexpr double mostFactor = 6;

QPointF footOf(const QRectF& bounds)
{
    return {bounds.center().x(), bounds.bottom()};
}

QRectF grownBy(const QRectF& rect, double margin)
{
    return rect.adjusted(-margin, -margin, margin, margin);
}

} // namespace

StructureTool::StructureTool(Structures& structures, std::unique_ptr<StructureSurface> surface)
    : m_structures(structures), m_surface(std::move(surface))
{
}

QString StructureTool::hint() const
{
    switch (m_gesture) {
    case Gesture::Mirror:
        return tr("Click to mirror it.");
    case Gesture::ResizeLeft:
    case Gesture::ResizeRight:
        return m_drag ? tr("%1% of its size. It is built anew, without hand edits.")
                            .arg(qRound(100 * resizeFactor()))
                      : tr("Drag to make it larger or smaller.");
    case Gesture::Move:
    case Gesture::Band:
        break;
    }
    return tr(
        "Drag a structure to move it with its drawing. It lands on what is below; terrain floats.");
}

QCursor StructureTool::cursor() const
{
    switch (m_gesture) {
    case Gesture::Move:
        return Qt::SizeAllCursor;
    case Gesture::ResizeLeft:
        return Qt::SizeFDiagCursor;
    case Gesture::ResizeRight:
        return Qt::SizeBDiagCursor;
    case Gesture::Mirror:
        return Qt::PointingHandCursor;
    case Gesture::Band:
        break;
    }
    return Qt::ArrowCursor;
}

std::optional<int> StructureTool::structureAt(const Pointer& pointer) const
{
    std::optional<int> hit;
    std::pair least(true, std::numeric_limits<double>::max());
    for (const layout::StructureInfo& structure : m_structures.all()) {
        const QRectF bounds =
            grownBy(m_surface->boundsOf(structure), structureReach * pointer.pixel);
        if (const std::pair size(structure.isLand, bounds.width() * bounds.height());
            bounds.contains(pointer.at) && size < least) {
            least = size;
            hit = structure.id;
        }
    }
    return hit;
}

std::optional<QRectF> StructureTool::selectedBounds() const
{
    QPolygonF corners;
    for (const layout::StructureInfo& structure : m_structures.selected()) {
        corners << QPolygonF(m_surface->boundsOf(structure));
    }
    return corners.empty() ? std::nullopt : std::optional(corners.boundingRect());
}

StructureTool::Gesture StructureTool::gestureAt(const Pointer& pointer) const
{
    using Kind = StructureHandles::Kind;
    const std::optional<QRectF> bounds = selectedBounds();
    const std::optional<Kind> handle =
        bounds ? StructureHandles(*bounds, pointer.pixel).at(pointer.at) : std::nullopt;
    if (!handle) {
        return structureAt(pointer) ? Gesture::Move : Gesture::Band;
    }
    if (handle == Kind::Mirror) {
        return Gesture::Mirror;
    }
    return handle == Kind::ResizeLeft ? Gesture::ResizeLeft : Gesture::ResizeRight;
}

void StructureTool::press(const Pointer& pointer)
{
    m_gesture = gestureAt(pointer);
    if (m_gesture == Gesture::Move || m_gesture == Gesture::Band) {
        m_structures.select(
            selectionAfterClick(m_structures.selection(), structureAt(pointer), pointer.keys));
    }
    const layout::StructureIds dragged =
        m_gesture == Gesture::Move ? m_structures.selectionWithRiders() : m_structures.selection();
    m_ghost = {};
    for (const layout::StructureInfo& structure : m_structures.all()) {
        if (std::ranges::count(dragged, structure.id) > 0) {
            m_ghost.addPath(m_surface->outlineOf(structure));
        }
    }
    m_drag = QLineF(pointer.at, pointer.at);
}

void StructureTool::move(const Pointer& pointer)
{
    m_pixel = pointer.pixel;
    if (!m_drag) {
        m_gesture = gestureAt(pointer);
        m_hovered = structureAt(pointer);
    } else if (!m_drag->isNull() ||
               QLineF(m_drag->p1(), pointer.at).length() > leastStructureDrag * pointer.pixel) {
        m_drag->setP2(pointer.at);
    }
}

void StructureTool::release(const Pointer& pointer)
{
    if (!m_drag) {
        return;
    }
    move(pointer);
    const double factor = resizeFactor();
    finish(m_gesture, std::exchange(m_drag, {}).value_or(QLineF()), factor);
    move(pointer);
}

void StructureTool::finish(Gesture gesture, const QLineF& drag, double factor)
{
    if (gesture == Gesture::Mirror) {
        m_structures.mirror();
    } else if (drag.isNull()) {
        return;
    } else if (gesture == Gesture::Move) {
        m_structures.move({drag.dx() / m_surface->sheetUnit(), drag.dy() / m_surface->sheetUnit()});
    } else if (gesture == Gesture::Band) {
        layout::StructureIds ids = m_structures.selection();
        for (const layout::StructureInfo& structure : m_structures.all()) {
            if (grownBy(m_surface->boundsOf(structure), m_pixel)
                    .intersects(QRectF(drag.p1(), drag.p2()).normalized())) {
                ids.push_back(structure.id);
            }
        }
        m_structures.select(ids);
    } else {
        m_structures.resize(factor);
    }
}

double StructureTool::resizeFactor() const
{
    const std::optional<QRectF> bounds = selectedBounds();
    if (!m_drag || !bounds) {
        return 1;
    }
    // How far the grip has gone along the line from the foot through it.
    const QPointF from = m_drag->p1() - footOf(*bounds);
    const QPointF to = m_drag->p2() - footOf(*bounds);
    const double length = QPointF::dotProduct(from, from);
    return length > 0 ? std::clamp(QPointF::dotProduct(from, to) / length, leastFactor, mostFactor)
                      : 1;
}

QTransform StructureTool::dragTransform() const
{
    if (!m_drag || m_gesture == Gesture::Band || m_gesture == Gesture::Mirror) {
        return {};
    }
    if (m_gesture == Gesture::Move) {
        return QTransform::fromTranslate(m_drag->dx(), m_drag->dy());
    }
    const QPointF foot = footOf(selectedBounds().value_or(QRectF()));
    return QTransform::fromTranslate(foot.x(), foot.y())
        .scale(resizeFactor(), resizeFactor())
        .translate(-foot.x(), -foot.y());
}

void StructureTool::leave()
{
    m_hovered.reset();
}

bool StructureTool::keyPress(const QKeyEvent& event)
{
    const QPointF nudge = nudgeOf(event) * m_pixel / m_surface->sheetUnit();
    if (!nudge.isNull()) {
        m_structures.move({nudge.x(), nudge.y()});
    }
    return !nudge.isNull();
}

bool StructureTool::cancel()
{
    return std::exchange(m_drag, {}).has_value();
}

void StructureTool::paint(QPainter& painter, double pixel) const
{
    painter.setBrush(Qt::NoBrush);
    for (const layout::StructureInfo& structure : m_structures.all()) {
        const bool isMarked = structure.id == m_hovered ||
                              std::ranges::count(m_structures.selection(), structure.id) > 0;
        painter.setPen(
            mark::pen(mark::faded(mark::selection, isMarked ? 200 : 70), 1, pixel, Qt::DashLine));
        painter.drawRect(grownBy(m_surface->boundsOf(structure), 2 * pixel));
    }
    const QTransform dragged = dragTransform();
    if (!dragged.isIdentity()) {
        painter.strokePath(dragged.map(m_ghost), mark::pen(mark::selection, 1.6, pixel));
    }
    if (m_drag && m_gesture == Gesture::Band) {
        paintRubberBand(painter, QRectF(m_drag->p1(), m_drag->p2()), pixel);
    }
    if (const std::optional<QRectF> bounds = selectedBounds()) {
        StructureHandles(dragged.mapRect(*bounds), pixel).paint(painter);
    }
}

bool StructureTool::hasSelection() const
{
    return !m_structures.selection().empty();
}

void StructureTool::selectAll()
{
    layout::StructureIds ids;
    std::ranges::transform(m_structures.all(), std::back_inserter(ids), &layout::StructureInfo::id);
    m_structures.select(ids);
}

void StructureTool::deleteSelection()
{
    m_structures.remove();
}

void StructureTool::duplicateSelection()
{
    m_structures.duplicate();
}

void StructureTool::copySelection() const
{
    m_surface->copy(m_structures);
}

} // namespace topple::app
