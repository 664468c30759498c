#include "app/editor/generating/gallery_window.h"

#include "app/editor/common/art_icons.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/icons.h"
#include "app/editor/generating/fitness_plot.h"
#include "app/editor/generating/request_panel.h"
#include "app/formats/generation/generated_files.h"
#include "app/wording/level/level_wording.h"
#include "app/wording/method_wording.h"
#include "app/wording/play_wording.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHideEvent>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace topple::app {
namespace {

constexpr QSize galleryPicture(220, 140);
/// So that typing a word or stepping a number starts one series, not many.
constexpr int restartMilliseconds = 300;

} // namespace

GalleryWindow::GalleryWindow(const std::shared_ptr<const StoredRules>& rules, QWidget* parent)
    : QWidget(parent), m_projectRules(rules), m_request(new RequestPanel(rules)),
      m_gallery(new QListWidget), m_plot(new PlotView), m_status(makeLabel()),
      m_progress(new QProgressBar)
{
    makeSideWindow(*this, "gallery-window", tr("Generate Levels"), {1260, 690});
    m_gallery->setObjectName("gallery");
    describe(*m_gallery, tr("Levels"), tr("Double-click a level to edit it"));
    m_gallery->setViewMode(QListView::IconMode);
    m_gallery->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_gallery->setMovement(QListView::Static);
    m_gallery->setResizeMode(QListView::Adjust);
    m_gallery->setIconSize(galleryPicture);
    m_gallery->setGridSize(galleryPicture + QSize(12, 2 * fontMetrics().height() + 14));
    m_gallery->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_plot->setObjectName("fitness");
    m_plot->hide();

    auto* results = new QVBoxLayout;
    results->addWidget(m_gallery, 1);
    results->addWidget(m_plot);
    results->addLayout(createFooter());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 8, 8, 8);
    layout->addWidget(makeScrollingPage({m_request}));
    layout->addLayout(results, 1);

    m_pause.setSingleShot(true);
    m_pause.setInterval(restartMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &GalleryWindow::start);
    connect(m_request, &RequestPanel::changed, &m_pause, qOverload<>(&QTimer::start));
    connect(m_request, &RequestPanel::remarked, this, [this](const QString& remark) {
        m_remark = remark;
        showState();
    });
    connect(&m_maker, &SeriesMaker::cleared, m_gallery, &QListWidget::clear);
    connect(&m_maker, &SeriesMaker::levelAdded, this, &GalleryWindow::addPicture);
    connect(&m_maker, &SeriesMaker::changed, this, &GalleryWindow::showState);
    connect(m_gallery, &QListWidget::itemActivated, this, &GalleryWindow::openCurrent);
}

QLayout* GalleryWindow::createFooter()
{
    m_status->setObjectName("gallery-status");
    m_status->setWordWrap(true);
    m_progress->setFixedSize(110, 12);
    m_progress->setTextVisible(false);
    describe(*m_progress, tr("Progress"), tr("Levels made"));
    m_run = makeButton({"more-levels",
                        tr("Others"),
                        lineIcon("die"),
                        {},
                        tr("Makes other levels, with the next seed")},
                       [this] { m_maker.isBusy() ? m_maker.cancel() : m_request->nextSeed(); });
    m_needingLevels = {
        makeButton(
            {"analyse-gallery", tr("Analyse"), lineIcon("chart"), {}, tr("Measures these levels")},
            [this] { analyseAll(); }),
        makeButton({"save-gallery",
                    tr("Save All…"),
                    lineIcon("save"),
                    {},
                    tr("Writes these levels into a folder, beside any that are there")},
                   [this] { saveAll(); }),
        makeButton({"add-to-pack",
                    tr("Add to Pack"),
                    lineIcon("add-level"),
                    {},
                    tr("Adds the selected levels to the open project")},
                   [this] { addSelectedToPack(); }),
        makeButton({"open-level", tr("Edit This Level"), lineIcon("edit")},
                   [this] { openCurrent(); })};
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_status, 1);
    footer->addLayout(rowOf({m_progress, m_run, m_needingLevels[0], m_needingLevels[1],
                             m_needingLevels[2], m_needingLevels[3]}));
    return footer;
}

void GalleryWindow::present(const std::shared_ptr<const StoredRules>& rules)
{
    // A level from here brings its rules along, and that is no reason to start over.
    const bool areRulesNew =
        *std::exchange(m_projectRules, rules) != *rules && *m_request->request().rules != *rules;
    if (areRulesNew) {
        m_request->setProjectRules(rules);
    }
    show();
    raise();
    activateWindow();
    if (areRulesNew || (m_maker.levels().empty() && !m_maker.isBusy())) {
        start();
    }
}

void GalleryWindow::hideEvent(QHideEvent* event)
{
    // Being minimised is no reason to stop.
    if (!event->spontaneous()) {
        m_pause.stop();
        m_maker.cancel();
    }
}

void GalleryWindow::start()
{
    m_pause.stop();
    m_remark.clear();
    m_maker.start(m_request->request());
}

void GalleryWindow::addPicture()
{
    m_remark.clear();
    const procedural::GeneratedLevel& made = m_maker.levels().back();
    const physics::Level& level = made.piece.level;
    const int birds = static_cast<int>(level.birds.size());
    QString note = MethodWording::of(made.note);
    note = note.isEmpty() && made.solution ? PlayWording::of(*made.solution, birds) : note;
    const QString counts = tr("%n pig(s)", nullptr, level.count(physics::ObjectKind::Pig)) +
                           "  ·  " + tr("%n bird(s)", nullptr, birds);

    const std::shared_ptr<const StoredRules>& stored = m_maker.request().rules;
    const QIcon icon = levelIcon(level, {stored, &stored->rules}, galleryPicture);
    auto* item = new QListWidgetItem(icon, (counts + '\n' + note).trimmed(), m_gallery);
    item->setToolTip(plainTip(made.note.formula
                                  ? QString::fromStdString(procedural::textOf(*made.note.formula))
                                  : LevelWording::contentsOf(level)));
    if (m_gallery->currentRow() < 0) {
        m_gallery->setCurrentRow(0);
    }
}

void GalleryWindow::showState()
{
    const int made = static_cast<int>(m_maker.levels().size());
    const int wanted = m_maker.request().count;
    const QString count =
        m_maker.isBusy() ? tr("Making level %1 of %2…").arg(std::min(made + 1, wanted)).arg(wanted)
                         : tr("%n level(s), all at rest.", nullptr, made);
    m_status->setText(
        ((m_maker.trouble().isEmpty() ? count : m_maker.trouble()) + ' ' + m_remark).trimmed());
    m_progress->setVisible(m_maker.isBusy());
    m_progress->setRange(0, made > 0 ? wanted : 0);
    m_progress->setValue(made);
    m_run->setText(m_maker.isBusy() ? tr("Stop") : tr("Others"));
    m_run->setIcon(lineIcon(m_maker.isBusy() ? "cancel" : "die"));
    for (QPushButton* button : m_needingLevels) {
        button->setEnabled(made > 0);
    }
    showFitness(*m_plot, m_maker.generations(), *m_maker.request().method);
}

void GalleryWindow::openCurrent()
{
    if (m_gallery->currentRow() >= 0) {
        Q_EMIT levelChosen(
            projectOf(m_maker.levels()[m_gallery->currentRow()], m_maker.request().rules));
    }
}

void GalleryWindow::addSelectedToPack()
{
    std::vector<PackLevel> levels;
    for (int row = 0; row < m_gallery->count(); ++row) {
        if (m_gallery->item(row)->isSelected()) {
            levels.push_back(PackLevel::of(
                projectOf(m_maker.levels()[row], m_maker.request().rules), nameAt(row)));
        }
    }
    m_remark = levels.empty()
                   ? tr("Select the levels to add.")
                   : tr("Added %n level(s) to the pack.", nullptr, static_cast<int>(levels.size()));
    showState();
    Q_EMIT levelsWanted(levels);
}

QString GalleryWindow::nameAt(int row) const
{
    return QString("%1 %2").arg(MethodWording::of(*m_maker.request().method).title).arg(row + 1);
}

void GalleryWindow::saveAll()
{
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Choose a Folder for the Levels"));
    try {
        if (!folder.isEmpty()) {
            m_maker.saveAll(folder);
            m_remark = tr("Saved in %1.").arg(QDir::toNativeSeparators(folder));
            showState();
        }
    } catch (const FileError& error) {
        showError(this, tr("Not all levels were saved."), error.message());
    }
}

void GalleryWindow::analyseAll()
{
    std::vector<LevelStudy::Member> members;
    for (const procedural::GeneratedLevel& made : m_maker.levels()) {
        members.push_back(
            {nameAt(static_cast<int>(members.size())), made.piece.level, m_maker.request().rules});
    }
    Q_EMIT analysisWanted(members);
}

} // namespace topple::app
