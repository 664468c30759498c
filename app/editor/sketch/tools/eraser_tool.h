#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Rubs out strokes and picture alike. A click on a stroke takes all of it.
class EraserTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override { return Qt::BlankCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void leave() override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    std::vector<sketch::Point> m_path;
    std::optional<QPointF> m_pointer;
};

} // namespace topple::app
