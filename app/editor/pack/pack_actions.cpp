#include "app/editor/pack/pack_actions.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"
#include "app/editor/pack/level_list.h"
#include "app/formats/picture/picture_file.h"

#include <QFileDialog>

#include <algorithm>

namespace topple::app {

PackActions::PackActions(Workspace& workspace, LevelList& list)
    : QObject(&list), m_workspace(workspace), m_document(workspace.document), m_list(list),
      m_importer(workspace.document, list)
{
    createAdding();
    createArranging();
    connect(&m_importer, &LevelImporter::remarked, this, &PackActions::remarked);
    connect(&list, &LevelList::filesDropped, &m_importer, &LevelImporter::addFiles);
    connect(&list, &LevelList::deleteWanted, m_delete, &QAction::trigger);
    connect(&list, &LevelList::duplicateWanted, m_duplicate, &QAction::trigger);
    connect(&m_document, &Document::packChanged, this, [this] {
        // A late sort would undo the order that the designer has chosen since.
        m_isSortWanted = false;
        update();
    });
    // Queued, so that no step of the history begins within another.
    connect(&workspace.survey, &PackSurvey::findingsChanged, this, &PackActions::sortIfRated,
            Qt::QueuedConnection);
    connect(&workspace.builder, &Builder::resultChanged, this, &PackActions::sortIfRated,
            Qt::QueuedConnection);
    update();
}

void PackActions::createAdding()
{
    m_adding = {
        makeAction(this,
                   {"add-level",
                    tr("&Add Level"),
                    lineIcon("add-level"),
                    {Qt::CTRL | Qt::Key_T},
                    tr("A project holds a whole pack of levels")},
                   [this] {
                       m_importer.add(
                           tr("Add Level"),
                           {PackLevel::of(Project::blank(m_document.project().storedRules))},
                           m_list.chosenRows().back() + 1);
                   }),
        makeAction(this, {"import-levels", tr("Add from &Files…"), lineIcon("open")},
                   [this] { chooseFiles(); }),
        makeAction(this, {"import-folder", tr("Add from a F&older…")}, [this] {
            const QString folder =
                QFileDialog::getExistingDirectory(m_list.window(), tr("Add a Folder of Levels"));
            if (!folder.isEmpty()) {
                m_importer.addFiles({folder}, m_document.pack().size());
            }
        })};
    m_duplicate = makeAction(this,
                             {"duplicate-level",
                              tr("D&uplicate Level"),
                              lineIcon("duplicate"),
                              {Qt::CTRL | Qt::SHIFT | Qt::Key_D}},
                             [this] { duplicate(); });
}

void PackActions::createArranging()
{
    m_rename = makeAction(this, {"rename-level", tr("&Rename Level"), {}, {Qt::Key_F2}},
                          [this] { rename(); });
    m_delete = makeAction(this, {"delete-level", tr("&Delete Level"), lineIcon("delete")},
                          [this] { remove(); });
    m_moving = {makeAction(this,
                           {"move-level-earlier",
                            tr("Move &Earlier"),
                            lineIcon("left"),
                            {Qt::CTRL | Qt::SHIFT | Qt::Key_PageUp}},
                           [this] { m_list.moveChosenTo(m_list.chosenRows().front() - 1); }),
                makeAction(this,
                           {"move-level-later",
                            tr("Move &Later"),
                            lineIcon("right"),
                            {Qt::CTRL | Qt::SHIFT | Qt::Key_PageDown}},
                           [this] { m_list.moveChosenTo(m_list.chosenRows().back() + 2); })};
    m_stepping = {
        makeAction(this, {"previous-level", tr("Pre&vious Level"), {}, {Qt::CTRL | Qt::Key_PageUp}},
                   [this] { step(-1); }),
        makeAction(this, {"next-level", tr("&Next Level"), {}, {Qt::CTRL | Qt::Key_PageDown}},
                   [this] { step(1); })};
    m_sort = makeAction(this,
                        {"sort-levels",
                         tr("&Sort by Difficulty"),
                         lineIcon("sort"),
                         {},
                         tr("Puts the easiest level first")},
                        [this] {
                            m_isSortWanted = true;
                            sortIfRated();
                        });
}

QList<QAction*> PackActions::all() const
{
    return forContextMenu() + QList<QAction*>{nullptr} + m_stepping;
}

QList<QAction*> PackActions::forContextMenu() const
{
    return m_adding + QList<QAction*>{nullptr, m_duplicate, m_rename, m_delete, nullptr} +
           m_moving + QList<QAction*>{m_sort};
}

void PackActions::chooseFiles()
{
    const QString pictures = PictureFile::namePatterns();
    const QStringList paths = QFileDialog::getOpenFileNames(
        m_list.window(), tr("Add Levels"), {},
        tr("Pictures, levels and projects (%1)").arg("*.topple *.xml *.txt " + pictures), nullptr,
        QFileDialog::HideNameFilterDetails);
    if (!paths.empty()) {
        m_importer.addFiles(paths, m_document.pack().size());
    }
}

void PackActions::duplicate()
{
    const std::vector<int> rows = m_list.chosenRows();
    std::vector<PackLevel> copies;
    for (const int row : rows) {
        if (const PackLevel& level = m_document.pack().levels[row]; !level.isDamaged()) {
            copies.push_back(level);
        }
    }
    m_importer.add(copies.size() == 1 ? tr("Duplicate Level") : tr("Duplicate Levels"), copies,
                   rows.back() + 1);
}

void PackActions::rename()
{
    Q_EMIT stripWanted();
    const QModelIndex current = m_list.currentIndex();
    if (current.flags().testFlag(Qt::ItemIsEditable) && m_list.indexWidget(current) == nullptr) {
        m_list.scrollTo(current);
        m_list.edit(current);
    }
}

void PackActions::remove()
{
    const std::vector<LevelId> ids = m_list.chosenLevels();
    m_document.editPack(ids.size() == 1 ? tr("Delete Level") : tr("Delete Levels"),
                        [&](Pack& pack) { pack.remove(ids); });
}

void PackActions::step(int direction)
{
    int row = m_document.currentIndex() + direction;
    while (row >= 0 && row < m_document.pack().size() && !m_document.open(row)) {
        row += direction;
    }
}

void PackActions::sortIfRated()
{
    if (!m_isSortWanted) {
        return;
    }
    const PackSurvey& survey = m_workspace.survey;
    const bool isBuilding = m_workspace.builder.isBusy() && m_document.project().isLevelStale;
    if (const int left = survey.unratedCount() + (isBuilding ? 1 : 0); left > 0) {
        Q_EMIT remarked(tr("Sorting as soon as %n more level(s) are rated…", nullptr, left));
        return;
    }
    m_isSortWanted = false;
    const auto challengeOf = [&](const PackLevel& level) {
        return survey.findingsOf(level.id).challenge.value_or(analysis::Challenge());
    };
    m_document.editPack(tr("Sort by Difficulty"), [&](Pack& pack) {
        std::ranges::stable_sort(pack.levels, &analysis::Challenge::isEasierThan, challengeOf);
    });
    Q_EMIT remarked(tr("The levels go from the easiest to the hardest."));
}

void PackActions::update()
{
    for (QAction* action : m_moving + m_stepping + QList<QAction*>{m_rename, m_delete, m_sort}) {
        action->setEnabled(m_document.pack().size() > 1);
    }
}

} // namespace topple::app
