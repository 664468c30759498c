#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Draws a rectangle from corner to corner.
class RectangleTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    [[nodiscard]] sketch::Stroke outline(const QRectF& rectangle) const;

    std::optional<QRectF> m_rectangle; ///< From where the drag began; its size may be negative.
};

} // namespace topple::app
