#include "app/editor/window/side_windows.h"

#include "app/editor/agents/agent_window.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/generating/analysis_window.h"
#include "app/editor/generating/gallery_window.h"
#include "app/editor/pack/level_importer.h"
#include "app/editor/window/file_actions.h"

namespace topple::app {

SideWindows::SideWindows(Workspace& workspace, FileActions& files, LevelImporter& importer,
                         QWidget& window)
    : m_workspace(workspace), m_files(files), m_importer(importer), m_window(window),
      m_generate(makeAction(this,
                            {"generate",
                             tr("&Generate Levels…"),
                             lineIcon("die"),
                             {Qt::CTRL | Qt::Key_G},
                             tr("Makes levels without a sketch")},
                            [this] { showGallery(); })),
      m_analyse(makeAction(this,
                           {"analyse",
                            tr("Anal&yse Levels…"),
                            lineIcon("chart"),
                            {},
                            tr("Measures the pack, or any set of levels")},
                           [this] { showAnalysis().offerPack(); })),
      m_agent(makeAction(
          this,
          {"let-agent-play",
           tr("&Let an Agent Play…"),
           {},
           {},
           tr("Serves the level or the pack to an outside program, and shows its shots")},
          [this] { showAgentWindow(); }))
{
    m_generate->setIconText(tr("Generate"));
}

SideWindows::~SideWindows()
{
    delete m_gallery;
    delete m_analysis;
    delete m_agents;
}

void SideWindows::showGallery()
{
    const std::shared_ptr<const StoredRules> rules = m_workspace.document.project().storedRules;
    if (m_gallery == nullptr) {
        m_gallery = new GalleryWindow(rules, &m_window);
        connect(m_gallery, &GalleryWindow::levelChosen, this, [this](const Project& project) {
            if (m_files.openMade(project)) {
                m_gallery->hide();
                m_window.activateWindow();
            }
        });
        connect(m_gallery, &GalleryWindow::analysisWanted, this,
                [this](const std::vector<LevelStudy::Member>& levels) {
                    showAnalysis().showOnly(levels);
                });
        connect(m_gallery, &GalleryWindow::levelsWanted, this,
                [this](const std::vector<PackLevel>& levels) {
                    m_importer.add(LevelImporter::tr("Add Levels"), levels,
                                   m_workspace.document.pack().size());
                });
    }
    m_gallery->present(rules);
}

AnalysisWindow& SideWindows::showAnalysis()
{
    if (m_analysis == nullptr) {
        m_analysis = new AnalysisWindow(m_workspace.document, &m_window);
    }
    m_analysis->show();
    m_analysis->raise();
    m_analysis->activateWindow();
    return *m_analysis;
}

void SideWindows::showAgentWindow()
{
    if (m_agents == nullptr) {
        m_agents = new AgentWindow(m_workspace.document, &m_window);
    }
    m_agents->show();
    m_agents->raise();
    m_agents->activateWindow();
}

void SideWindows::closeAgentWindow()
{
    if (m_agents != nullptr) {
        m_agents->close();
    }
}

} // namespace topple::app
