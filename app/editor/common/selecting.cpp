#include "app/editor/common/selecting.h"

#include "app/editor/common/marks.h"

#include <QKeyEvent>
#include <QPainter>

namespace topple::app {

std::vector<int> selectionAfterClick(std::vector<int> selection, std::optional<int> hit,
                                     Qt::KeyboardModifiers keys)
{
    const bool wasSelected = hit && std::ranges::count(selection, *hit) > 0;
    if (!keys.testFlag(Qt::ShiftModifier) && !wasSelected) {
        selection.clear();
    }
    if (hit && !wasSelected) {
        selection.push_back(*hit);
    } else if (hit && keys.testFlag(Qt::ShiftModifier)) {
        std::erase(selection, *hit);
    }
    return selection;
}

QPointF nudgeOf(const QKeyEvent& event)
{
    const double steps = event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    switch (event.key()) {
    case Qt::Key_Left:
        return {-steps, 0};
    case Qt::Key_Right:
        return {steps, 0};
    case Qt::Key_Up:
        return {0, -steps};
    case Qt::Key_Down:
        return {0, steps};
    default:
        return {};
    }
}

void paintRubberBand(QPainter& painter, const QRectF& band, double pixel)
{
    painter.setPen(mark::pen(mark::selection, 1, pixel));
    painter.setBrush(mark::faded(mark::selection, 35));
    painter.drawRect(band.normalized());
}

} // namespace topple::app
