#pragma once

#include "app/document/workspace.h"

class QAction;

namespace topple::app {

class AnalysisWindow;
class FileActions;
class GalleryWindow;
class LevelImporter;

/// Opens the gallery and the analysis. Each is made when it is first wanted, and then keeps what it
/// shows.
class SideWindows : public QObject {
    Q_OBJECT

public:
    SideWindows(Workspace& workspace, FileActions& files, LevelImporter& importer, QWidget& window);
    ~SideWindows() override;

    [[nodiscard]] QAction* generateAction() const { return m_generate; }
    [[nodiscard]] QAction* analyseAction() const { return m_analyse; }

private:
    void showGallery();
    AnalysisWindow& showAnalysis();

    Workspace& m_workspace;
    FileActions& m_files;
    LevelImporter& m_importer;
    QWidget& m_window;
    QAction* m_generate;
    QAction* m_analyse;
    GalleryWindow* m_gallery = nullptr;
    AnalysisWindow* m_analysis = nullptr;
};

} // namespace topple::app
