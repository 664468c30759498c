#pragma once

#include <QRectF>

#include <optional>
#include <vector>

class QKeyEvent;
class QPainter;

namespace topple::app {

// Selecting works alike in the sketch and in the level.

/// With Shift a click adds or removes what it hit. Without, it selects only that, unless that is
/// selected already and so may be the start of a drag.
[[nodiscard]] std::vector<int>
selectionAfterClick(std::vector<int> selection, std::optional<int> hit, Qt::KeyboardModifiers keys);

/// For an arrow key, one step in its direction on screen, or ten with Shift; else nothing.
[[nodiscard]] QPointF nudgeOf(const QKeyEvent& event);

void paintRubberBand(QPainter& painter, const QRectF& band, double pixel);

} // namespace topple::app
