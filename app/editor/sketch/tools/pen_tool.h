#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Draws freehand, or with Shift a straight line.
class PenTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

protected:
    [[nodiscard]] virtual sketch::Stroke lineThrough(std::vector<sketch::Point> points) const;
    [[nodiscard]] virtual QString stepName() const;

private:
    std::vector<sketch::Point> m_points;
};

} // namespace topple::app
