#include "app/editor/common/canvas.h"

#include "app/editor/common/canvas_colours.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace topple::app {
namespace {

constexpr double sceneReach = 1.1e6;
constexpr double leastZoom = 0.01;
constexpr double mostZoom = 16;
/// For one notch of a mouse wheel, which Qt counts as 120.
constexpr double zoomPerNotch = 1.2;

} // namespace

Canvas::Canvas(QWidget* parent) : QGraphicsView(parent)
{
    setScene(new QGraphicsScene(-sceneReach, -sceneReach, 2 * sceneReach, 2 * sceneReach, this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    setViewportUpdateMode(FullViewportUpdate);
    setCacheMode(CacheBackground);
    setTransformationAnchor(NoAnchor);
    setResizeAnchor(AnchorViewCenter);
    setAcceptDrops(false);
    setContextMenuPolicy(Qt::PreventContextMenu);
    viewport()->setAcceptDrops(false);
    viewport()->setMouseTracking(true);
    onSchemeChange(*this, [this] { refresh(); });
}

void Canvas::setTool(Tool* tool)
{
    if (tool != m_tool) {
        cancelGesture();
        if (m_tool != nullptr) {
            m_tool->leave();
        }
        m_tool = tool;
        afterInput();
        Q_EMIT toolChanged();
    }
}

QRectF Canvas::visibleArea() const
{
    return viewportTransform().inverted().mapRect(QRectF(viewport()->rect()));
}

std::optional<QPointF> Canvas::pointerPlace() const
{
    return m_hover && isVisible() ? std::optional(viewportTransform().inverted().map(*m_hover))
                                  : std::nullopt;
}

void Canvas::zoomBy(double factor)
{
    zoomAt(QRectF(viewport()->rect()).center(), factor);
}

void Canvas::fit()
{
    m_isFitting = true;
    showArea(contentArea());
}

void Canvas::reveal(const QRectF& area)
{
    if (!visibleArea().contains(area)) {
        const double margin = 30 * pixel();
        m_isFitting = false;
        showArea(visibleArea() | area.adjusted(-margin, -margin, margin, margin));
    }
}

void Canvas::showArea(const QRectF& area)
{
    const QSizeF size = viewport()->size();
    const double zoom = std::clamp(
        std::min(size.width() / area.width(), size.height() / area.height()), leastZoom, mostZoom);
    setTransform(QTransform::fromScale(zoom, zoom));
    const double spare = size.height() / zoom - area.height();
    centerOn(area.center() + QPointF(0, (spareBelow() - 0.5) * spare));
    refresh();
}

void Canvas::refresh()
{
    resetCachedContent();
    viewport()->update();
}

void Canvas::cancelGesture()
{
    if (Tool* tool = toolInHand()) {
        tool->cancel();
    }
    m_gestureTool = nullptr;
    viewport()->update();
}

void Canvas::zoomAt(QPointF viewPoint, double factor)
{
    const QPointF anchor = viewportTransform().inverted().map(viewPoint);
    const double zoom = std::clamp(factor / pixel(), leastZoom, mostZoom);
    setTransform(QTransform::fromScale(zoom, zoom));
    panBy((viewPoint - viewportTransform().map(anchor)).toPoint());
}

void Canvas::panBy(QPoint pixels)
{
    m_isFitting = false;
    resetCachedContent();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - pixels.y());
    refresh();
}

Pointer Canvas::pointerOf(const QSinglePointEvent& event) const
{
    return {viewportTransform().inverted().map(event.position()), event.modifiers(), pixel()};
}

void Canvas::drawForeground(QPainter* painter, const QRectF& /*area*/)
{
    if (const Tool* tool = toolInHand()) {
        tool->paint(*painter, pixel());
    }
}

bool Canvas::viewportEvent(QEvent* event)
{
    switch (event->type()) {
    case QEvent::TabletPress:
    case QEvent::TabletRelease:
        // Qt follows an ignored tablet event with a mouse event at the same exact position.
        m_isEraserEnd = event->type() == QEvent::TabletPress &&
                        dynamic_cast<QTabletEvent&>(*event).pointerType() ==
                            QPointingDevice::PointerType::Eraser;
        event->ignore();
        return true;
    case QEvent::NativeGesture:
        if (const auto& gesture = dynamic_cast<QNativeGestureEvent&>(*event);
            gesture.gestureType() == Qt::ZoomNativeGesture) {
            zoomAt(gesture.position(), 1 + gesture.value());
        }
        return true;
    case QEvent::Leave:
        m_hover.reset();
        if (m_tool != nullptr) {
            m_tool->leave();
            viewport()->update();
        }
        break;
    default:
        break;
    }
    return QGraphicsView::viewportEvent(event);
}

void Canvas::beginGesture(const QSinglePointEvent& event, bool isDoubleClick)
{
    setFocus();
    Q_EMIT activated();
    m_lastPress = pointerOf(event).at;
    Q_EMIT pressed();
    if (event.button() == Qt::MiddleButton || (event.button() == Qt::LeftButton && m_isSpaceDown)) {
        m_panFrom = event.position().toPoint();
    } else if (event.button() == Qt::RightButton) {
        if (!dropGesture()) {
            Q_EMIT menuWanted(pointerOf(event));
        }
    } else if (event.button() == Qt::LeftButton && m_tool != nullptr) {
        m_gestureTool = m_isEraserEnd && m_eraserEndTool != nullptr ? m_eraserEndTool : m_tool;
        (m_gestureTool->*(isDoubleClick ? &Tool::doubleClick : &Tool::press))(pointerOf(event));
    }
    afterInput();
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    beginGesture(*event, false);
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    beginGesture(*event, true);
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    m_hover = event->position();
    if (m_panFrom) {
        const QPoint from = *m_panFrom;
        m_panFrom = event->pos();
        panBy(event->pos() - from);
    } else if (Tool* tool = toolInHand()) {
        tool->move(pointerOf(*event));
    }
    afterInput();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    m_panFrom.reset();
    if (event->button() == Qt::LeftButton && m_gestureTool != nullptr) {
        std::exchange(m_gestureTool, nullptr)->release(pointerOf(*event));
    }
    afterInput();
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    // Two fingers on a touchpad pan, and a wheel zooms.
    const bool isTouchpad =
        event->deviceType() == QInputDevice::DeviceType::TouchPad && !event->pixelDelta().isNull();
    if (isTouchpad && !event->modifiers().testFlag(Qt::ControlModifier)) {
        panBy(event->pixelDelta());
    } else {
        zoomAt(event->position(), std::pow(zoomPerNotch, event->angleDelta().y() / 120.0));
    }
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space) {
        m_isSpaceDown = true;
    } else if (event->key() == Qt::Key_Escape) {
        if (!dropGesture()) {
            Q_EMIT escaped();
        }
    } else if (m_tool == nullptr || !m_tool->keyPress(*event)) {
        event->ignore();
    }
    afterInput();
}

void Canvas::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        m_isSpaceDown = false;
        afterInput();
    }
}

void Canvas::focusInEvent(QFocusEvent* event)
{
    QGraphicsView::focusInEvent(event);
    Q_EMIT activated();
}

void Canvas::focusOutEvent(QFocusEvent* event)
{
    QGraphicsView::focusOutEvent(event);
    m_isSpaceDown = false;
}

void Canvas::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    if (m_isFitting) {
        fit();
    }
    refresh();
}

bool Canvas::dropGesture()
{
    Tool* tool = toolInHand();
    m_gestureTool = nullptr;
    return tool != nullptr && tool->cancel();
}

void Canvas::afterInput()
{
    if (m_panFrom || m_isSpaceDown) {
        viewport()->setCursor(m_panFrom ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
    } else if (const Tool* tool = toolInHand()) {
        viewport()->setCursor(tool->cursor());
    }
    viewport()->update();
    Q_EMIT hintChanged();
}

} // namespace topple::app
