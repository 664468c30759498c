#pragma once

#include "app/editor/common/selectable.h"
#include "app/editor/common/tool.h"
#include "app/editor/structures/structure_handles.h"
#include "app/editor/structures/structure_surface.h"

#include <QLineF>
#include <QTransform>

namespace topple::app {

/// Selects whole structures, and moves, resizes and mirrors them with their ink.
class StructureTool : public Tool, public Selectable {
    Q_OBJECT

public:
    StructureTool(Structures& structures, std::unique_ptr<StructureSurface> surface);

    /// The smallest structure that is there, by its id. Land is only hit beside what is on it.
    [[nodiscard]] std::optional<int> structureAt(const Pointer& pointer) const;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] QCursor cursor() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void leave() override;
    bool keyPress(const QKeyEvent& event) override;
    bool cancel() override;
    void paint(QPainter& painter, double pixel) const override;

    [[nodiscard]] bool hasSelection() const override;
    void selectAll() override;
    void deleteSelection() override;
    void duplicateSelection() override;
    void copySelection() const override;

private:
    enum class Gesture : std::uint8_t { Band, Move, ResizeLeft, ResizeRight, Mirror };

    [[nodiscard]] Gesture gestureAt(const Pointer& pointer) const;
    [[nodiscard]] std::optional<QRectF> selectedBounds() const;
    [[nodiscard]] double resizeFactor() const;
    /// What the drag so far does to the scene.
    [[nodiscard]] QTransform dragTransform() const;
    void finish(Gesture gesture, const QLineF& drag, double factor);

    Structures& m_structures;
    std::unique_ptr<StructureSurface> m_surface;
    Gesture m_gesture = Gesture::Band; ///< The one in progress, or that a press would begin.
    std::optional<QLineF> m_drag;      ///< It has no length until the pointer has clearly moved.
    std::optional<int> m_hovered;
    QPainterPath m_ghost; ///< What is being dragged, where it was.
    double m_pixel = 1;
};

} // namespace topple::app
