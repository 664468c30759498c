#pragma once

#include "app/editor/common/tool.h"

#include <QGraphicsView>

#include <optional>

class QSinglePointEvent;

namespace topple::app {

/// An endless sheet that zooms with the wheel, pans with the middle button or Space, and passes
/// all other input to its tool.
///
/// It paints in two layers and holds no items: a cached background for what changes seldom, and
/// a foreground that is painted straight from the document, with nothing to keep in step.
class Canvas : public QGraphicsView {
    Q_OBJECT

public:
    explicit Canvas(QWidget* parent = nullptr);

    [[nodiscard]] Tool* tool() const { return m_tool; }
    void setTool(Tool* tool);
    /// The tool for the blunt end of a tablet's pen.
    void setEraserEndTool(Tool* tool) { m_eraserEndTool = tool; }

    /// The size of a screen pixel in the scene.
    [[nodiscard]] double pixel() const { return 1 / transform().m11(); }
    [[nodiscard]] QRectF visibleArea() const;
    /// Where a button was last pressed, in the scene.
    [[nodiscard]] QPointF lastPress() const { return m_lastPress; }

    /// Where in the scene the pointer is, while it is over the view.
    [[nodiscard]] std::optional<QPointF> pointerPlace() const;

    void zoomBy(double factor);
    /// Shows all of the content, and goes on doing so until the user zooms or pans.
    void fit();
    void stopFitting() { m_isFitting = false; }
    /// Pans, and zooms out if need be, until the area is in view.
    void reveal(const QRectF& area);
    /// Paints the background anew.
    void refresh();

Q_SIGNALS:
    void toolChanged();
    /// The user has pressed or focused here.
    void activated();
    void pressed();
    /// Escape, with no gesture to cancel.
    void escaped();
    /// The right button, with no gesture to cancel.
    void menuWanted(const topple::app::Pointer& pointer);
    void hintChanged();

protected:
    [[nodiscard]] virtual QRectF contentArea() const = 0;
    /// Where spare height goes: 0 all above the content, 1 all below.
    [[nodiscard]] virtual double spareBelow() const { return 0.5; }
    [[nodiscard]] bool isFitting() const { return m_isFitting; }

    /// Null unless the button is down.
    [[nodiscard]] const Tool* gestureTool() const { return m_gestureTool; }
    void cancelGesture();

    void drawForeground(QPainter* painter, const QRectF& area) override;
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] Pointer pointerOf(const QSinglePointEvent& event) const;
    [[nodiscard]] Tool* toolInHand() const
    {
        return m_gestureTool != nullptr ? m_gestureTool : m_tool;
    }
    void beginGesture(const QSinglePointEvent& event, bool isDoubleClick);
    void zoomAt(QPointF viewPoint, double factor);
    void panBy(QPoint pixels);
    void showArea(const QRectF& area);
    /// Returns whether there was one.
    bool dropGesture();
    void afterInput();

    Tool* m_tool = nullptr;
    Tool* m_eraserEndTool = nullptr;
    Tool* m_gestureTool = nullptr; ///< From press to release.
    std::optional<QPoint> m_panFrom;
    std::optional<QPointF> m_hover; ///< In the view's pixels.
    QPointF m_lastPress;
    bool m_isSpaceDown = false;
    bool m_isFitting = true;
    bool m_isEraserEnd = false;
};

} // namespace topple::app
