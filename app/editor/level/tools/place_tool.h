#pragma once

#include "app/editor/level/tools/level_tool.h"

namespace topple::app {

/// Adds objects from the palette. It shows where one will come to rest before the click.
class PlaceTool : public LevelTool {
    Q_OBJECT

public:
    using LevelTool::LevelTool;

    void setPrototype(physics::LevelObject prototype);
    void rotateBy(double degrees);

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void leave() override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    void aim();
    [[nodiscard]] bool isPlatform() const
    {
        return m_prototype.kind == physics::ObjectKind::Platform;
    }

    physics::LevelObject m_prototype;
    std::optional<Pointer> m_pointer;
    std::optional<QPointF> m_pressedAt;
    physics::LevelObject m_ghost; ///< What a click would add; valid while there is a pointer.
    editing::Snap m_snap;
};

} // namespace topple::app
