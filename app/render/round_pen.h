#pragma once

#include <QPen>

namespace topple::app {

/// The pen of all the art: round ends and joins.
[[nodiscard]] inline QPen roundPen(const QColor& colour, double width)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

} // namespace topple::app
