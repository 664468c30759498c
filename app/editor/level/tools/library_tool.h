#pragma once

#include "app/editor/level/sprite_painter.h"
#include "app/editor/level/tools/level_tool.h"
#include "app/formats/game/structure_file.h"

namespace topple::app {

/// Stamps a saved structure into the level, as one group. It shows where that will stand before the
/// click.
class LibraryTool : public LevelTool {
    Q_OBJECT

public:
    using LevelTool::LevelTool;

    void setStructure(SavedStructure structure);

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void leave() override;
    bool keyPress(const QKeyEvent& event) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

Q_SIGNALS:
    void stamped(const QString& name, const std::vector<topple::physics::LevelObject>& objects);

private:
    void aim();

    SavedStructure m_structure;
    std::optional<Pointer> m_pointer;
    bool m_isPressed = false;
    std::vector<physics::LevelObject> m_ghost; ///< What a click would add.
    editing::Snap m_snap;
    mutable SpritePainter m_sprites;
};

} // namespace topple::app
