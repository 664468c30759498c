#pragma once

#include "app/render/lighting.h"

#include <QColor>

#include <functional>

class QWidget;

namespace topple::app {

/// What the sheet and the level view are painted in.
struct CanvasColours {
    Lighting lighting = Lighting::Day; ///< For the art of app/render, thumbnails included.
    QColor paper;
    QColor ink;       ///< Of the plain pen, and of text and marks on paper or sky.
    QColor dots;      ///< Of the paper's grid.
    QColor guideLine; ///< Faint, for what is only there to draw by.
    QColor sky;       ///< A tint of the paper, for where birds reach.
    QColor grass;     ///< The ground's line on paper.
    QColor ground;    ///< A tint of the paper, for what lies below that line.
};

/// Those of the present scheme, whether the user chose it or the system did. Ask at each painting,
/// on the main thread. A Canvas and a CachedLayer repaint by themselves when the scheme changes.
[[nodiscard]] const CanvasColours& canvasColours();

/// Calls `repaint` whenever the scheme turns dark or light, for as long as the widget lives.
void onSchemeChange(QWidget& widget, std::function<void()> repaint);

} // namespace topple::app
