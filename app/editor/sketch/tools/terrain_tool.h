#pragma once

#include "app/editor/sketch/tools/pen_tool.h"

namespace topple::app {

/// Draws hills, ledges and islands.
class TerrainTool : public PenTool {
    Q_OBJECT

public:
    using PenTool::PenTool;

    [[nodiscard]] QString hint() const override;

protected:
    [[nodiscard]] sketch::Stroke lineThrough(std::vector<sketch::Point> points) const override;
    [[nodiscard]] QString stepName() const override;
};

} // namespace topple::app
