#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Marks where a pig or TNT should go. A click on a stamp takes it away.
class StampTool : public SketchTool {
    Q_OBJECT

public:
    StampTool(SketchToolContext& toolContext, sketch::StampKind kind)
        : SketchTool(toolContext), m_kind(kind)
    {
    }

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void leave() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    sketch::StampKind m_kind;
    std::optional<QPointF> m_pointer;
};

} // namespace topple::app
