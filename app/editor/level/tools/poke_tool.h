#pragma once

#include "app/editor/level/tools/level_tool.h"

namespace topple::app {

/// Drags objects about while the simulation runs.
class PokeTool : public LevelTool {
    Q_OBJECT

public:
    using LevelTool::LevelTool;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;

private:
    bool m_isHolding = false;
};

} // namespace topple::app
