#pragma once

#include "app/document/workspace.h"

class QAction;

namespace topple::app {

class AgentWindow;
class AnalysisWindow;
class FileActions;
class GalleryWindow;
class LevelImporter;

/// Opens the gallery, the analysis and the agents' window. Each is made when it is first wanted,
/// and then keeps what it shows.
class SideWindows : public QObject {
    Q_OBJECT

public:
    SideWindows(Workspace& workspace, FileActions& files, LevelImporter& importer, QWidget& window);
    ~SideWindows() override;

    [[nodiscard]] QAction* generateAction() const { return m_generate; }
    [[nodiscard]] QAction* analyseAction() const { return m_analyse; }
    [[nodiscard]] QAction* agentAction() const { return m_agent; }

    /// For when the main window closes: no server may outlast it.
    void closeAgentWindow();

private:
    void showGallery();
    AnalysisWindow& showAnalysis();
    void showAgentWindow();

    Workspace& m_workspace;
    FileActions& m_files;
    LevelImporter& m_importer;
    QWidget& m_window;
    QAction* m_generate;
    QAction* m_analyse;
    QAction* m_agent;
    GalleryWindow* m_gallery = nullptr;
    AnalysisWindow* m_analysis = nullptr;
    AgentWindow* m_agents = nullptr;
};

} // namespace topple::app
