#pragma once

#include "app/editor/level/tools/level_tool.h"

namespace topple::app {

/// Gives the chosen material to every block that it passes over.
class BrushTool : public LevelTool {
    Q_OBJECT

public:
    using LevelTool::LevelTool;

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;

private:
    std::optional<QPointF> m_last;
};

} // namespace topple::app
