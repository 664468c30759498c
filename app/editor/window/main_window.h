#pragma once

#include "app/document/workspace.h"

#include <QMainWindow>

class QSplitter;
class QStackedWidget;

namespace topple::app {

class EditActions;
class ExportActions;
class FileActions;
class PictureInsertion;
class LevelPane;
class LibraryPanel;
class PackStrip;
class PlayPane;
class ProblemsPanel;
class SideWindows;
class SketchPane;
class StatusBar;

/// Puts the panes, panels and actions of one workspace together. It does nothing itself.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Shows a new window. Closing it deletes it, with its side windows and its work.
    static MainWindow& openNew();

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] FileActions& files() const { return *m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void createCentre();
    void createToolBars(const QList<QAction*>& modes);
    void connectParts();
    void focusOpeningPane();
    void showMode();
    void showTitle();
    /// A file that was dropped or pasted, with the pointer there on the screen.
    void takeFile(const QString& path, QPoint pointer);

    Workspace m_workspace;
    SketchPane* m_sketch;
    LevelPane* m_level;
    PlayPane* m_play;
    ProblemsPanel* m_problems;
    LibraryPanel* m_library;
    PackStrip* m_strip;
    StatusBar* m_status;
    QSplitter* m_splitter;
    QStackedWidget* m_pages; ///< The two panes, or the game.
    FileActions* m_files;
    PictureInsertion* m_pictures;
    ExportActions* m_exports;
    EditActions* m_edits;
    SideWindows* m_sideWindows;
    QAction* m_showSketch = nullptr;
};

} // namespace topple::app
