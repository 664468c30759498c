#pragma once

#include <QIcon>

#include <functional>

class QPainter;

namespace topple::app {

/// A line icon from resources/icons, drawn in the palette's text colour at whatever size is asked.
[[nodiscard]] QIcon lineIcon(const QString& name);

/// An icon that `paint` draws afresh at each size. `area` is the part of its coordinates to show.
[[nodiscard]] QIcon paintedIcon(const QRectF& area, std::function<void(QPainter&)> paint);

} // namespace topple::app
