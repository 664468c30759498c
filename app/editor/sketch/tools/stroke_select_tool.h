#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Selects strokes, and moves them.
class StrokeSelectTool : public SketchTool {
    Q_OBJECT

public:
    explicit StrokeSelectTool(SketchToolContext& toolContext);

    /// Indices into the drawing's strokes, ascending.
    [[nodiscard]] const std::vector<int>& selection() const { return m_selection; }
    void select(std::vector<int> strokes);
    [[nodiscard]] std::vector<sketch::Stroke> selectedStrokes(QPointF offset = {}) const;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool keyPress(const QKeyEvent& event) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

Q_SIGNALS:
    void selectionChanged();

private:
    [[nodiscard]] std::optional<int> strokeAt(const Pointer& pointer) const;
    void moveSelection(QPointF offset);

    std::vector<int> m_selection;
    std::optional<QLineF> m_drag;
    bool m_isMoving = false; ///< Else a drag is a rubber band.
    bool m_isOverStroke = false;
};

} // namespace topple::app
