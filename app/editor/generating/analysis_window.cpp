#include "app/editor/generating/analysis_window.h"

#include "app/document/own_learning.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/icons.h"
#include "app/editor/common/plot_view.h"
#include "app/editor/generating/analysis_model.h"
#include "app/editor/pack/level_importer.h"
#include "app/formats/picture/png_file.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>
#include <QToolBar>

namespace topple::app {

AnalysisWindow::AnalysisWindow(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_plot(new PlotView), m_status(makeLabel()),
      m_progress(new QProgressBar), m_run(makeButton({"analysis-run", tr("Stop")}, [this] {
          m_study.isBusy() ? m_study.cancel() : m_study.resume();
      }))
{
    makeSideWindow(*this, "analysis-window", tr("Analyse Levels"), {1180, 620});
    setAcceptDrops(true);
    auto* panes = new QSplitter;
    panes->addWidget(createTable());
    panes->addWidget(m_plot);
    panes->setSizes({6500, 3500});

    m_status->setObjectName("analysis-status");
    m_status->setWordWrap(true);
    m_progress->setFixedSize(110, 12);
    m_progress->setTextVisible(false);
    describe(*m_progress, tr("Progress"), tr("Working in the background"));
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_status, 1);
    footer->addLayout(rowOf({m_progress, m_run}));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(createBar());
    layout->addWidget(panes, 1);
    layout->addLayout(footer);

    const auto showPlot = [this] {
        m_plot->setPlot(Plot::expressiveRange(m_study.table().expressiveRange()));
    };
    connect(&m_study, &LevelStudy::rowsChanged, this, showPlot);
    connect(&m_study, &LevelStudy::rowsChanged, this, &AnalysisWindow::showState);
    connect(&m_study, &LevelStudy::progressChanged, this, &AnalysisWindow::showState);
    showPlot();
    showState();

    constexpr int pauseMilliseconds = 600;
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &AnalysisWindow::followPack);
    connect(&document, &Document::packChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(&document, &Document::levelChanged, &m_pause, [this] { m_pause.start(); });
}

QWidget* AnalysisWindow::createTable()
{
    auto* table = new QTableView;
    table->setObjectName("analysis");
    table->setAccessibleName(tr("Measures"));
    auto* sorter = new AnalysisSorter(m_study, table);
    table->setModel(sorter);
    // The levels start in their own order, and a third click on a heading brings that back.
    table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table->horizontalHeader()->setSortIndicatorClearable(true);
    table->setSortingEnabled(true);
    table->verticalHeader()->hide();
    table->setAlternatingRowColors(true);
    table->setShowGrid(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    connect(table->model(), &QAbstractItemModel::modelReset, table,
            &QTableView::resizeColumnsToContents);
    // Numbers that come in later may be wider than their column.
    connect(table->model(), &QAbstractItemModel::dataChanged, table,
            &QTableView::resizeColumnsToContents);
    connect(table, &QTableView::activated, this, [this, sorter](const QModelIndex& cell) {
        if (const int row = sorter->mapToSource(cell).row() - 1;
            row >= 0 && m_document.open(m_study.memberAt(row).inPack)) {
            parentWidget()->activateWindow();
        }
    });
    return table;
}

void AnalysisWindow::offerPack()
{
    if (m_study.isEmpty() && m_document.pack().size() > 1) {
        m_followsPack->setChecked(true);
    }
    followPack();
}

void AnalysisWindow::showOnly(const std::vector<LevelStudy::Member>& levels)
{
    m_followsPack->setChecked(false);
    m_study.clear();
    m_study.add(levels);
}

void AnalysisWindow::followPack()
{
    if (m_followsPack->isChecked() && isVisible()) {
        m_study.takePack(m_document.pack());
    }
}

QToolBar* AnalysisWindow::createBar()
{
    m_followsPack = makeToggle(this,
                               {"analyse-pack",
                                tr("The Open Pack"),
                                lineIcon("sort"),
                                {},
                                tr("Shows the levels of the open project, and follows your edits")},
                               false, [this](bool) { followPack(); });
    const QList<QAction*> adding{
        m_followsPack, nullptr,
        makeAction(this, {"add-level-files", tr("Add Levels…"), lineIcon("add")},
                   [this] {
                       addFiles(QFileDialog::getOpenFileNames(
                           this, tr("Add Levels"), {}, tr("Levels and projects (*.xml *.topple)")));
                   }),
        makeAction(this, {"add-level-folder", tr("Add Folder…"), lineIcon("open")},
                   [this] {
                       addFiles(
                           {QFileDialog::getExistingDirectory(this, tr("Add a Folder of Levels"))});
                   }),
        makeAction(this, {"add-open-level", tr("Add the Open Level"), lineIcon("edit")}, [this] {
            m_followsPack->setChecked(false);
            m_study.add(
                {{tr("The open level"), m_document.level(), m_document.project().storedRules}});
        })};
    const QList<QAction*> results{
        makeAction(this, {"clear-levels", tr("Clear"), lineIcon("delete")},
                   [this] { showOnly({}); }),
        nullptr,
        makeAction(this, {"save-csv", tr("Save CSV…"), lineIcon("save")},
                   [this] {
                       // Without the mark, Excel takes UTF-8 for a legacy code page.
                       save("levels.csv", tr("Spreadsheets (*.csv)"), [this] {
                           return (QChar::ByteOrderMark + m_study.table().csv() + '\n').toUtf8();
                       });
                   }),
        makeAction(this, {"save-plot", tr("Save Plot…"), lineIcon("chart")}, [this] {
            save("expressive-range.png", tr("Pictures (*.png)"),
                 [this] { return pngFile({}, m_plot->plot().image()).bytes; });
        })};
    const QList<QAction*> uses{
        makeAction(this, {"compete", tr("Let the Hyper-Agent &Play Them")},
                   [this] { m_study.letHyperAgentPlay(); }),
        makeAction(this, {"train-hyper", tr("&Train the Hyper-Agent on Them")},
                   [this] { m_study.trainHyperAgent(); }),
        makeAction(this, {"make-library", tr("Build T&ricks from Their Structures")},
                   [this] { m_study.makeEntityLibrary(); })};
    m_forget = makeAction(
        this, {"forget-learning", tr("Go Back to the &Built-in Model and Structures")}, [this] {
            OwnLearning::forget();
            showState();
        });
    m_needingLevels = results + uses;
    m_needingLevels.removeAll(nullptr);

    QToolBar* bar = makeButtonRow(tr("Analysis"), this);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    app::addActions(*bar, adding + results);
    auto* menu = new QMenu(this);
    app::addActions(*menu, uses + QList<QAction*>{nullptr, m_forget});
    addStretch(*bar);
    addMenuButton(*bar, lineIcon("slingshot"), tr("Use These Levels"), menu);
    return bar;
}

void AnalysisWindow::addFiles(const QStringList& paths)
{
    if (!paths.value(0).isEmpty()) {
        m_followsPack->setChecked(false);
        m_study.addFiles(paths, m_document.project().storedRules);
    }
}

void AnalysisWindow::save(const QString& suggestion, const QString& filter,
                          const std::function<QByteArray()>& bytes)
{
    try {
        if (const QString path = askWhereToSave(this, tr("Save"), suggestion, filter);
            !path.isEmpty()) {
            Files::write({{path, bytes()}});
        }
    } catch (const FileError& error) {
        showError(this, tr("The file was not saved."), error.message());
    }
}

void AnalysisWindow::showState()
{
    constexpr int full = 100;
    const QString usual =
        m_study.isEmpty() ? tr("Add levels, or drop files and folders here.") : QString();
    m_status->setText(m_study.message().isEmpty() ? usual : m_study.message());
    m_progress->setVisible(m_study.isBusy());
    m_progress->setRange(0, m_study.progress() > 0 ? full : 0);
    m_progress->setValue(qRound(full * m_study.progress()));
    m_run->setText(m_study.isBusy() ? tr("Stop") : tr("Play the Rest"));
    m_run->setVisible(m_study.isBusy() || m_study.hasUnplayed());
    for (QAction* action : m_needingLevels) {
        action->setEnabled(!m_study.isEmpty());
    }
    m_forget->setEnabled(OwnLearning::hasModel() || OwnLearning::hasLibrary());
}

void AnalysisWindow::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        m_study.cancel();
    }
}

void AnalysisWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!localPathsIn(*event->mimeData()).empty());
}

void AnalysisWindow::dropEvent(QDropEvent* event)
{
    addFiles(localPathsIn(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace topple::app
