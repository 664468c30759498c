#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Draws an outline of straight edges, one click a corner.
class PolygonTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool keyPress(const QKeyEvent& event) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    void close();

    std::vector<sketch::Point> m_corners;
    sketch::Point m_next; ///< Where a click would put the next corner.
};

} // namespace topple::app
