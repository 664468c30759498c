#pragma once

#include <QList>

class QAction;
class QMainWindow;

namespace topple::app {

class EditActions;
class ExportActions;
class FileActions;
class LevelPane;
class PackActions;
class PlayPane;
class SideWindows;
class SketchPane;
struct Workspace;

/// The parts of a window that have actions for its menus.
struct MenuSources {
    Workspace& workspace;
    FileActions& files;
    ExportActions& exports;
    EditActions& edits;
    SideWindows& sideWindows;
    PackActions& pack;
    SketchPane& sketch;
    LevelPane& level;
    PlayPane& play;
    QAction* saveToLibrary;
    QList<QAction*> game;
    QList<QAction*> modes;
    QList<QAction*> panels; ///< Each shows or hides one.
};

/// Fills the window's menu bar.
void addMenus(QMainWindow& window, const MenuSources& from);

} // namespace topple::app
