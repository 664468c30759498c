#pragma once

#include "app/document/workspace.h"

class QAction;
class QMainWindow;

namespace topple::app {

/// Docks the panels at the right of the window, and returns the actions that show and hide them.
[[nodiscard]] QList<QAction*> addDocks(QMainWindow& window, Workspace& workspace,
                                       QWidget* problems);

} // namespace topple::app
