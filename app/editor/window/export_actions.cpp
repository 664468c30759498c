#include "app/editor/window/export_actions.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/icons.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/project/pack_export.h"
#include "app/wording/pack_wording.h"
#include "app/wording/problem_wording.h"

#include <QFileDialog>

namespace topple::app {
namespace {

constexpr int mostProblemsListed = 12;

QStringList problemsIn(const std::optional<editing::Diagnosis>& diagnosis)
{
    if (!diagnosis) {
        return {ExportActions::tr("The check was cancelled.")};
    }
    QStringList problems;
    for (const editing::Problem& problem : diagnosis->problems) {
        if (!problem.isHarmless()) {
            problems << ProblemWording::of(problem);
        }
    }
    return problems;
}

} // namespace

ExportActions::ExportActions(Workspace& workspace, QWidget& window)
    : m_workspace(workspace), m_window(window),
      m_export(
          makeAction(this,
                     {"export",
                      tr("&Export"),
                      lineIcon("export"),
                      {Qt::CTRL | Qt::Key_E},
                      tr("Writes the level, or the whole pack, into the game's Levels folder")},
                     [this] { exportAll(); })),
      m_exportAs(
          makeAction(this, {"export-as", tr("E&xport As…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
                     [this] {
                         m_afterwards = {};
                         request(true);
                     })),
      m_chooseFolder(makeAction(this, {"export-folder", tr("Choose the Levels &Folder…")},
                                [this] { chooseFolder(); }))
{
    // Queued, as a finished build starts a check only after it has said that it is finished.
    connect(&workspace.builder, &Builder::progressChanged, this, &ExportActions::proceedIfReady,
            Qt::QueuedConnection);
    connect(&workspace.checker, &Checker::busyChanged, this, &ExportActions::proceedIfReady,
            Qt::QueuedConnection);
    connect(&workspace.survey, &PackSurvey::findingsChanged, this, &ExportActions::proceedIfReady,
            Qt::QueuedConnection);
    connect(&workspace.document, &Document::packChanged, this, &ExportActions::proceedIfReady,
            Qt::QueuedConnection);
    connect(&workspace.document, &Document::packReplaced, this,
            [this] { m_waiting = Waiting::Nothing; });
    // Export As was meant for the level that was open.
    connect(&workspace.document, &Document::replaced, this,
            [this] { m_waiting = m_waiting == Waiting::ExportAs ? Waiting::Nothing : m_waiting; });
}

void ExportActions::exportAll(std::function<void()> afterwards)
{
    m_afterwards = std::move(afterwards);
    request(false);
}

void ExportActions::request(bool asksForName)
{
    m_waiting = asksForName ? Waiting::ExportAs : Waiting::Export;
    Q_EMIT remarked(asksForName || m_workspace.document.pack().size() == 1
                        ? tr("Exporting as soon as the level is checked…")
                        : tr("Exporting as soon as all levels are checked…"));
    proceedIfReady();
}

void ExportActions::proceedIfReady()
{
    const bool isBuilding =
        m_workspace.builder.isBusy() && m_workspace.document.project().isLevelStale;
    if (m_waiting != Waiting::Nothing && !isBuilding && !m_workspace.checker.isBusy() &&
        (m_waiting == Waiting::ExportAs || m_workspace.survey.areAllChecked())) {
        Q_EMIT remarked({});
        run(std::exchange(m_waiting, Waiting::Nothing) == Waiting::ExportAs);
    }
}

void ExportActions::run(bool asksForName)
{
    const bool isPack = !asksForName && m_workspace.exporter.isPack();
    try {
        if ((isPack ? writePack() : writeLevel(asksForName)) && m_afterwards) {
            std::exchange(m_afterwards, {})();
        }
    } catch (const FileError& error) {
        if (ask(&m_window,
                isPack ? tr("The pack was not exported in full.")
                       : tr("The level was not exported."),
                error.message(), {tr("Choose Another &Folder…"), tr("Close")}) == 0 &&
            chooseFolder()) {
            request(asksForName && m_workspace.exporter.isPack());
        }
    }
}

bool ExportActions::writeLevel(bool asksForName)
{
    const Document& document = m_workspace.document;
    if (document.level().objects.empty()) {
        Q_EMIT remarked(tr("There is nothing to export yet. Draw some boxes first."));
        return false;
    }
    if (!confirm(tr("This level has problems."),
                 problemsOfOpenLevel() +
                     LevelWriter::forGame(document.level(), document.rules()).warnings) ||
        (!asksForName && !hasFolder())) {
        return false;
    }
    const QString path =
        asksForName ? askWhereToSave(&m_window, tr("Export Level"), m_workspace.exporter.nextPath(),
                                     tr("Science Birds levels (*.xml)"))
                    : m_workspace.exporter.nextPath();
    if (!path.isEmpty()) {
        m_workspace.exporter.exportTo(path);
        Q_EMIT remarked(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
    }
    return !path.isEmpty();
}

bool ExportActions::writePack()
{
    const GamePack game = GamePack::of(m_workspace.document.pack());
    if (game.isEmpty()) {
        Q_EMIT remarked(tr("There is nothing to export yet. Draw some boxes first."));
        return false;
    }
    if (!confirm(tr("This pack has problems."), problemsOfPack() + game.warnings) || !hasFolder()) {
        return false;
    }
    const PackExport done = m_workspace.exporter.exportPack();
    const QString summary = tr("Exported %n level(s) to %1", nullptr, done.count())
                                .arg(QDir::toNativeSeparators(Exporter::folder()));
    Q_EMIT remarked(summary);
    if (!done.warnings.empty()) {
        showNote(&m_window, summary, done.warnings.mid(0, mostProblemsListed).join('\n'));
    }
    return true;
}

bool ExportActions::hasFolder()
{
    return (!Exporter::folder().isEmpty() && QFileInfo(Exporter::folder()).isDir()) ||
           chooseFolder();
}

QStringList ExportActions::problemsOfOpenLevel() const
{
    QStringList problems = ProblemWording::ofExporting(m_workspace.document.rules());
    if (m_workspace.document.project().isLevelStale) {
        problems << tr("The level is behind the sketch, as building was cancelled.");
    }
    return problems + problemsIn(m_workspace.checker.diagnosis());
}

QStringList ExportActions::problemsOfPack() const
{
    const Document& document = m_workspace.document;
    QStringList problems;
    for (int index = 0; index < document.pack().size(); ++index) {
        const PackLevel& level = document.pack().levels[index];
        if (level.isDamaged()) {
            problems << tr("“%1” is damaged, and is left out.").arg(level.name);
            continue;
        }
        for (const QString& problem :
             level.id == document.currentId()
                 ? problemsOfOpenLevel()
                 : ProblemWording::ofExporting(level.outline->rules()) +
                       problemsIn(m_workspace.survey.findingsOf(level.id).diagnosis)) {
            problems << PackWording::about(document.pack().titleOf(index), problem);
        }
    }
    return problems;
}

bool ExportActions::confirm(const QString& headline, const QStringList& problems)
{
    QStringList listed = problems.mid(0, mostProblemsListed);
    if (const int more = static_cast<int>(problems.size() - listed.size()); more > 0) {
        listed << tr("And %n more.", nullptr, more);
    }
    return problems.empty() ||
           ask(&m_window, headline, listed.join('\n'), {tr("&Export Anyway"), tr("Cancel")}) == 0;
}

bool ExportActions::chooseFolder()
{
    const QString folder = QFileDialog::getExistingDirectory(
        &m_window, tr("Choose the Levels Folder in StreamingAssets"), Exporter::folder());
    if (!folder.isEmpty()) {
        Exporter::setFolder(folder);
    }
    return !folder.isEmpty();
}

} // namespace topple::app
