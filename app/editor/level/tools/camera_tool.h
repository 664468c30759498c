#pragma once

#include "app/editor/level/tools/level_tool.h"

#include <cstdint>

namespace topple::app {

/// Shows what the game's camera sees when it is zoomed out and in, as two frames to drag.
class CameraTool : public LevelTool {
    Q_OBJECT

public:
    using LevelTool::LevelTool;

    /// In the scene. A level gives only widths, so the height is that of a 16:9 screen.
    [[nodiscard]] static QRectF frameOf(const physics::Camera& camera, double width);

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    enum class Grip : std::uint8_t { None, Inside, OuterEdge, InnerEdge };

    [[nodiscard]] Grip gripAt(const Pointer& pointer) const;
    [[nodiscard]] physics::Camera dragged(QPointF from, QPointF to) const;

    Grip m_grip = Grip::None; ///< In hand, or under the pointer.
    std::optional<QPointF> m_pressedAt;
};

} // namespace topple::app
