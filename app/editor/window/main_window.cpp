#include "app/editor/window/main_window.h"

#include "app/editor/common/icons.h"
#include "app/editor/pack/pack_strip.h"
#include "app/editor/panels/candidate_strip.h"
#include "app/editor/panels/library_panel.h"
#include "app/editor/panels/problems_panel.h"
#include "app/editor/play/play_pane.h"
#include "app/editor/structures/structure_actions.h"
#include "app/editor/window/docks.h"
#include "app/editor/window/edit_actions.h"
#include "app/editor/window/export_actions.h"
#include "app/editor/window/file_actions.h"
#include "app/editor/window/game_actions.h"
#include "app/editor/window/menus.h"
#include "app/editor/window/modes.h"
#include "app/editor/window/picture_insertion.h"
#include "app/editor/window/side_windows.h"
#include "app/editor/window/status_bar.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace topple::app {
namespace {

constexpr const char* geometryKey = "window/geometry";
constexpr const char* stateKey = "window/state";
constexpr const char* splitterKey = "window/splitter";
constexpr QSize comfortableSize(1480, 860);

} // namespace

MainWindow::MainWindow()
    : m_sketch(new SketchPane(m_workspace.document, m_workspace.builder)),
      m_level(new LevelPane(m_workspace.document, m_workspace.builder, m_workspace.checker,
                            m_workspace.simulation)),
      m_play(new PlayPane(m_workspace)),
      m_problems(new ProblemsPanel(m_workspace.document, m_workspace.builder, m_workspace.checker)),
      m_library(new LibraryPanel(m_workspace.document, *m_level)),
      m_strip(new PackStrip(m_workspace)), m_status(new StatusBar(m_workspace)),
      m_splitter(new QSplitter), m_pages(new QStackedWidget),
      m_files(new FileActions(m_workspace, *this)),
      m_pictures(new PictureInsertion(m_workspace, *this, m_sketch->canvas(), m_level->canvas())),
      m_exports(new ExportActions(m_workspace, *this)),
      m_edits(new EditActions(m_workspace.document, *m_sketch, *m_level)),
      m_sideWindows(
          new SideWindows(m_workspace, *m_files, m_strip->packActions().importer(), *this))
{
    for (QObject* part :
         std::initializer_list<QObject*>{m_files, m_pictures, m_exports, m_edits, m_sideWindows}) {
        part->setParent(this);
    }
    setWindowIcon(QIcon(":/icons/topple.svg"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setStatusBar(m_status);
    createCentre();
    m_sketch->addPictureAction(m_pictures->action());
    (new StructureActions(m_workspace.structures, m_workspace.document, m_workspace.builder,
                          *m_sketch, *m_level))
        ->setParent(m_level);
    auto* modes = new Modes(m_workspace, m_pages);
    connect(modes, &Modes::changed, m_pages, [this] { showMode(); });
    createToolBars(modes->actions());
    const auto* game = new GameActions(*m_exports, *this);
    connect(game, &GameActions::remarked, m_status, &StatusBar::remark);
    addMenus(*this, {.workspace = m_workspace,
                     .files = *m_files,
                     .exports = *m_exports,
                     .edits = *m_edits,
                     .sideWindows = *m_sideWindows,
                     .pack = m_strip->packActions(),
                     .sketch = *m_sketch,
                     .level = *m_level,
                     .play = *m_play,
                     .saveToLibrary = m_library->saveAction(),
                     .game = game->all(),
                     .modes = modes->actions(),
                     .panels = QList<QAction*>{m_showSketch} +
                               addDocks(*this, m_workspace,
                                        {m_problems, m_library, m_level->cameraAction()})});
    connectParts();

    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        const QSize room = screen()->availableSize() * 0.92;
        resize(comfortableSize.boundedTo(room));
        setWindowState(size() == comfortableSize ? Qt::WindowNoState : Qt::WindowMaximized);
    }
    restoreState(settings.value(stateKey).toByteArray());
    m_splitter->restoreState(settings.value(splitterKey).toByteArray());
    focusOpeningPane();
}

MainWindow& MainWindow::openNew()
{
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return *window;
}

MainWindow::~MainWindow()
{
    // The children refer to the workspace, which as a member would go before them.
    m_workspace.loading.cancelAndWait();
    qDeleteAll(std::initializer_list<QObject*>{m_sideWindows, m_edits, m_exports, m_files, m_status,
                                               centralWidget()});
    qDeleteAll(findChildren<QDockWidget*>());
}

void MainWindow::createCentre()
{
    m_splitter->addWidget(m_sketch);
    m_splitter->addWidget(m_level);
    m_splitter->setSizes({5000, 5000});
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_strip);
    layout->addWidget(m_splitter, 1);
    auto* rule = new QFrame;
    rule->setFrameStyle(static_cast<int>(QFrame::HLine) | QFrame::Sunken);
    layout->addWidget(rule);
    auto* candidates = new CandidateStrip(m_workspace.document, m_workspace.builder);
    layout->addWidget(candidates);
    m_pages->addWidget(centre);
    m_pages->addWidget(m_play);
    setCentralWidget(m_pages);

    // Someone's level file comes without a sketch, and gets the whole window until one is begun.
    m_showSketch = makeToggle(this, {"show-sketch-pane", tr("S&ketch")}, true, [](bool) {});
    connect(m_showSketch, &QAction::toggled, m_sketch, &QWidget::setVisible);
    connect(m_showSketch, &QAction::toggled, candidates, &QWidget::setVisible);
    connect(m_sketch, &SketchPane::wanted, m_showSketch,
            [this] { m_showSketch->setChecked(true); });
    connect(&m_workspace.document, &Document::replaced, m_sketch, [this] {
        m_showSketch->setChecked(!m_workspace.document.drawing().isEmpty() ||
                                 m_workspace.document.level().objects.empty());
        focusOpeningPane();
    });
}

void MainWindow::focusOpeningPane()
{
    Pane* pane = m_showSketch->isChecked() ? static_cast<Pane*>(m_sketch) : m_level;
    m_status->setHint(pane->canvas().tool()->hint());
    if (!m_strip->isInUse()) {
        pane->canvas().setFocus();
    }
}

void MainWindow::showMode()
{
    const bool isPlaying = m_workspace.play.isActive();
    m_pages->setCurrentIndex(isPlaying ? 1 : 0);
    if (isPlaying) {
        m_play->setFocus();
    } else {
        m_level->canvas().setFocus();
        m_status->setHint(m_level->canvas().tool()->hint());
    }
}

void MainWindow::createToolBars(const QList<QAction*>& modes)
{
    const auto addBar = [this](const char* id, const QString& name, Qt::ToolBarArea area) {
        auto* bar = new QToolBar(name);
        bar->setObjectName(id);
        bar->setMovable(false);
        bar->setIconSize({22, 22});
        addToolBar(area, bar);
        return bar;
    };
    QToolBar* top = addBar("main-bar", tr("Main"), Qt::TopToolBarArea);
    app::addActions(*top, QList<QAction*>{m_files->newAction(), m_files->openAction(),
                                          m_files->saveAction(), nullptr} +
                              m_edits->history());
    for (const QList<QAction*>& group :
         {modes,
          {m_strip->packActions().addAction(), m_sideWindows->generateAction(),
           m_exports->exportAction()}}) {
        addStretch(*top);
        for (QAction* action : group) {
            top->addAction(action);
            auto* button = qobject_cast<QToolButton*>(top->widgetForAction(action));
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            button->setAutoRaise(false);
        }
    }
    app::addActions(*addBar("sketch-tools", tr("Sketch tools"), Qt::LeftToolBarArea),
                    m_sketch->toolActions());
}

void MainWindow::connectParts()
{
    for (Pane* pane : std::initializer_list<Pane*>{m_sketch, m_level}) {
        connect(pane, &Pane::remarked, m_status, &StatusBar::remark);
        connect(&pane->canvas(), &Canvas::hintChanged, m_status,
                [this, pane] { m_status->setHint(pane->canvas().tool()->hint()); });
    }
    connect(m_play, &PlayPane::hintChanged, m_status, &StatusBar::setHint);
    connect(&m_workspace.play, &PlaySession::rewound, m_play, qOverload<>(&QWidget::setFocus));
    for (const QAction* tool : m_sketch->toolActions() + m_level->toolActions()) {
        if (tool != nullptr) {
            connect(tool, &QAction::triggered, m_play,
                    [this] { m_workspace.play.setActive(false); });
        }
    }
    connect(&m_workspace.playtester, &Playtester::changed, m_level, [this] {
        m_level->canvas().setUnreached(
            m_workspace.playtester.solution().value_or(agents::Solution{}).unreached);
    });
    connect(m_strip, &PackStrip::remarked, m_status, &StatusBar::remark);
    connect(&m_workspace.document, &Document::refused, m_status, &StatusBar::remark);
    connect(m_files, &FileActions::remarked, m_status, &StatusBar::remark);
    connect(m_exports, &ExportActions::remarked, m_status, &StatusBar::remark);
    connect(m_edits, &EditActions::remarked, m_status, &StatusBar::remark);
    connect(&m_workspace.checker, &Checker::remedyDidNotHelp, m_status, [this] {
        m_status->remark(tr("That remedy found nothing to do here. Try the other."));
    });

    connect(m_sketch, &SketchPane::sampleChosen, m_files,
            [this](const QString& path) { takeFile(path, QCursor::pos()); });
    connect(&m_workspace.document, &Document::replaced, m_status, [this] {
        if (m_workspace.document.project().trick) {
            findChild<QDockWidget*>("playtest-dock")->raise();
        }
    });
    connect(&m_workspace.trickster, &Trickster::finished, m_level, [this] {
        if (m_workspace.document.project().trick) {
            m_level->canvas().fit();
        }
    });
    connect(m_sketch, &SketchPane::galleryWanted, m_sideWindows->generateAction(),
            &QAction::trigger);
    connect(&m_workspace.playLog, &PlayLog::failed, m_status, [this](const QString& cause) {
        m_status->remark(tr("This game could not be added to your record. %1").arg(cause));
    });
    connect(m_edits, &EditActions::filePasted, m_files,
            [this](const QString& path) { takeFile(path, QCursor::pos()); });
    connect(m_edits, &EditActions::picturePasted, m_pictures,
            [this](const CopiedPicture& picture) { m_pictures->insert(picture, QCursor::pos()); });
    const LevelImporter* importer = &m_strip->packActions().importer();
    connect(m_edits, &EditActions::programPasted, importer, &LevelImporter::addProgram);
    connect(importer, &LevelImporter::programNoted, m_problems, &ProblemsPanel::setFileWarnings);
    connect(m_files, &FileActions::opened, m_problems, &ProblemsPanel::setFileWarnings);
    connect(&m_workspace.document, &Document::replaced, m_problems,
            [this] { m_problems->setFileWarnings({}); });
    connect(m_problems, &ProblemsPanel::objectsChosen, m_level, &LevelPane::pointOut);
    connect(m_problems, &ProblemsPanel::slingshotChosen, m_level, &LevelPane::pointOutSlingshot);
    connect(m_problems, &ProblemsPanel::placeChosen, &m_sketch->canvas(), &SketchView::pointOut);

    const auto explainEmptyLevel = [this] {
        const QString failure = m_workspace.builder.failure();
        m_level->canvas().setEmptyMessage(failure.isEmpty()
                                              ? tr("Your level will stand here.\nDraw on the left, "
                                                   "or place blocks from the palette below.")
                                              : failure);
    };
    connect(&m_workspace.builder, &Builder::resultChanged, m_level, explainEmptyLevel);
    explainEmptyLevel();
    connect(&m_workspace.file, &ProjectFile::pathChanged, m_status, [this] { showTitle(); });
    connect(&m_workspace.document.history(), &QUndoStack::cleanChanged, m_status,
            [this] { showTitle(); });
    showTitle();
}

void MainWindow::showTitle()
{
    // Qt takes [*] for the place of the modified mark, and a doubled one for text.
    setWindowTitle(m_workspace.file.displayName().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(m_workspace.document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->confirmClosing());
    if (event->isAccepted()) {
        m_sideWindows->closeAgentWindow();
        QSettings settings;
        settings.setValue(geometryKey, saveGeometry());
        settings.setValue(stateKey, saveState());
        settings.setValue(splitterKey, m_splitter->saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (CopiedPicture::isOffered(*event->mimeData()) || holdsProgram(*event->mimeData()) ||
        event->mimeData()->urls().value(0).isLocalFile()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::takeFile(const QString& path, QPoint pointer)
{
    if (!m_pictures->insertIfWanted(path, pointer)) {
        m_files->open(path);
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    LevelImporter& importer = m_strip->packActions().importer();
    const QMimeData& dropped = *event->mimeData();
    const QStringList paths = localPathsIn(dropped);
    if (paths.size() > 1 || QFileInfo(paths.value(0)).isDir()) {
        importer.addFiles(paths, m_workspace.document.pack().size());
    } else if (!paths.empty()) {
        takeFile(paths.front(), mapToGlobal(event->position().toPoint()));
    } else if (const std::optional<CopiedPicture> picture = CopiedPicture::in(&dropped)) {
        m_pictures->insert(*picture, mapToGlobal(event->position().toPoint()));
    } else if (holdsProgram(dropped)) {
        // An error's dialog must not hold up the window that the text is dragged from.
        QTimer::singleShot(0, &importer,
                           [&importer, text = dropped.text()] { importer.addProgram(text); });
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace topple::app
