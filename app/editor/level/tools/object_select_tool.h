#pragma once

#include "app/editor/level/tools/level_tool.h"

#include <cstdint>

namespace topple::app {

/// Selects objects, and moves, turns and resizes them. It moves the slingshot too.
class ObjectSelectTool : public LevelTool {
    Q_OBJECT

public:
    using LevelTool::LevelTool;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override;
    void press(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool keyPress(const QKeyEvent& event) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

private:
    enum class Gesture : std::uint8_t { None, Band, Move, Rotate, Resize, Slingshot };

    /// What a press at the pointer would begin.
    [[nodiscard]] Gesture gestureAt(const Pointer& pointer);
    [[nodiscard]] Selection selectionAt(const Pointer& pointer, const Selection& before) const;
    [[nodiscard]] physics::Level dragged(const Pointer& pointer);
    void dragSelection(physics::Level& level, const Pointer& pointer);
    void turnSelection(physics::Level& level, const Pointer& pointer) const;
    [[nodiscard]] const Selection& selection() const { return toolContext().document.selection(); }

    Gesture m_gesture = Gesture::None;
    Gesture m_hovered = Gesture::None;
    bool m_hasMoved = false;
    QLineF m_drag;
    physics::Vec2 m_side; ///< Of the resize handle in hand.
    std::optional<editing::Snapper> m_snapper;
    editing::Snap m_snap;
};

} // namespace topple::app
