#pragma once

#include "generator/editing/editing.h"

#include <QPointF>

#include <cstdint>

class QPainter;

namespace topple::app {

/// A grip on the selection.
struct Handle {
    enum class Kind : std::uint8_t { Rotate, Resize };

    Kind kind = Kind::Rotate;
    QPointF at; ///< In the scene.
    physics::Vec2
        side; ///< For Resize: the side that it moves, as a unit vector of the platform's own axes.
};

/// A knob above any selection, and a grip on each side of a lone platform.
[[nodiscard]] std::vector<Handle> handlesOf(const physics::Level& level,
                                            const editing::Selection& selection,
                                            const physics::RuleSet& rules, double pixel);
[[nodiscard]] std::optional<Handle> handleAt(const std::vector<Handle>& handles, QPointF point,
                                             double pixel);
void paintHandles(QPainter& painter, const std::vector<Handle>& handles, double pixel);

} // namespace topple::app
