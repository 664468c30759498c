#pragma once

#include "app/document/workspace.h"

class QAction;
class QMainWindow;

namespace topple::app {

class LibraryPanel;

/// The panels that the window itself connects to its other parts.
struct DockedParts {
    QWidget* problems;
    LibraryPanel* library;
    QAction* cameraTool;
};

/// Docks the panels at the right of the window, and returns the actions that show and hide them.
[[nodiscard]] QList<QAction*> addDocks(QMainWindow& window, Workspace& workspace,
                                       const DockedParts& parts);

} // namespace topple::app
