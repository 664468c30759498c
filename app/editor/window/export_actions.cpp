#include "app/editor/window/export_actions.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/icons.h"
#include "app/formats/game/level_writer.h"
#include "app/wording/problem_wording.h"

#include <QFileDialog>

namespace topple::app {

ExportActions::ExportActions(Workspace& workspace, QWidget& window)
    : m_workspace(workspace), m_window(window),
      m_export(makeAction(this,
                          {"export",
                           tr("&Export"),
                           lineIcon("export"),
                           {Qt::CTRL | Qt::Key_E},
                           tr("Writes the level into the game's Levels folder")},
                          [this] { request(false); })),
      m_exportAs(
          makeAction(this, {"export-as", tr("E&xport As…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
                     [this] { request(true); })),
      m_chooseFolder(makeAction(this, {"export-folder", tr("Choose the Levels &Folder…")},
                                [this] { chooseFolder(); }))
{
    // Queued, as a finished build starts a check only after it has said that it is finished.
    connect(&workspace.builder, &Builder::progressChanged, this, &ExportActions::proceedIfReady,
            Qt::QueuedConnection);
    connect(&workspace.checker, &Checker::busyChanged, this, &ExportActions::proceedIfReady,
            Qt::QueuedConnection);
    connect(&workspace.document, &Document::replaced, this, [this] { m_pending.reset(); });
}

void ExportActions::request(bool asksForName)
{
    m_pending = asksForName;
    Q_EMIT remarked(tr("Exporting as soon as the level is checked…"));
    proceedIfReady();
}

void ExportActions::proceedIfReady()
{
    const bool isBuilding =
        m_workspace.builder.isBusy() && m_workspace.document.project().isLevelStale;
    if (m_pending && !isBuilding && !m_workspace.checker.isBusy()) {
        Q_EMIT remarked({});
        run(std::exchange(m_pending, {}).value_or(false));
    }
}

void ExportActions::run(bool asksForName)
{
    if (m_workspace.document.level().objects.empty()) {
        Q_EMIT remarked(tr("There is nothing to export yet. Draw some boxes first."));
        return;
    }
    const bool hasFolder = !Exporter::folder().isEmpty() && QFileInfo(Exporter::folder()).isDir();
    if (!confirmProblems() || (!asksForName && !hasFolder && !chooseFolder())) {
        return;
    }
    const QString path =
        asksForName ? askWhereToSave(&m_window, tr("Export Level"), m_workspace.exporter.nextPath(),
                                     tr("Science Birds levels (*.xml)"))
                    : m_workspace.exporter.nextPath();
    try {
        if (!path.isEmpty()) {
            m_workspace.exporter.exportTo(path);
            Q_EMIT remarked(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
        }
    } catch (const FileError& error) {
        if (ask(&m_window, tr("The level was not exported."), error.message(),
                {tr("Choose Another &Folder…"), tr("Close")}) == 0 &&
            chooseFolder()) {
            request(false);
        }
    }
}

bool ExportActions::confirmProblems()
{
    constexpr int mostListed = 8;
    const Document& document = m_workspace.document;
    QStringList problems;
    if (document.project().isLevelStale) {
        problems << tr("The level is behind the sketch, as building was cancelled.");
    }
    if (const std::optional<editing::Diagnosis>& diagnosis = m_workspace.checker.diagnosis()) {
        for (const editing::Problem& problem : diagnosis->problems) {
            problems << ProblemWording::of(problem);
        }
    } else {
        problems << tr("The check was cancelled.");
    }
    problems
        << LevelWriter::forGame(document.level(), document.rules()).warnings.mid(0, mostListed);
    return problems.empty() || ask(&m_window, tr("This level has problems."), problems.join('\n'),
                                   {tr("&Export Anyway"), tr("Cancel")}) == 0;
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
