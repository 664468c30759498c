#pragma once

#include "app/editor/sketch/tools/sketch_tool.h"

namespace topple::app {

/// Turns an enclosed region from block to room, or back.
class FlipTool : public SketchTool {
    Q_OBJECT

public:
    using SketchTool::SketchTool;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void leave() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    std::optional<sketch::Ring> m_region; ///< Under the pointer.
    bool m_isRoom = false;
};

} // namespace topple::app
