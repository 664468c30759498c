#pragma once

#include <QList>

class QAction;
class QWidget;

namespace topple::app {

/// The Help menu's actions, owned by the window.
[[nodiscard]] QList<QAction*> helpActions(QWidget& window);

} // namespace topple::app
