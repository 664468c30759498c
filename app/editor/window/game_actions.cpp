#include "app/editor/window/game_actions.h"

#include "app/document/exporter.h"
#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/window/export_actions.h"
#include "app/formats/io/files.h"

#include <QFileDialog>

namespace topple::app {

GameActions::GameActions(ExportActions& exports, QWidget& window)
    : QObject(&exports), m_exports(exports), m_window(window),
      m_run(makeAction(this,
                       {"run-game", tr("Export and Start the &Game"), {}, {Qt::CTRL | Qt::Key_R}},
                       [this] { run(); })),
      m_choose(makeAction(this, {"game-program", tr("C&hoose the Game's Program…")},
                          [this] { chooseProgram(); }))
{
    connect(&m_program, &GameProgram::started, this,
            [this] { Q_EMIT remarked(tr("Exported. The game is starting.")); });
    // Queued, so that the dialog does not run inside the process's own signal.
    connect(&m_program, &GameProgram::failed, this, &GameActions::reportFailure,
            Qt::QueuedConnection);
}

void GameActions::run()
{
    if (!GameProgram::path().isEmpty() || chooseProgram()) {
        m_exports.exportAll([this] { m_program.start(); });
    }
}

bool GameActions::chooseProgram()
{
    const QString path = QFileDialog::getOpenFileName(
        &m_window, tr("Choose the Program That Starts Science Birds"), GameProgram::path());
    if (path.isEmpty()) {
        return false;
    }
    try {
        GameProgram::setPath(path);
    } catch (const FileError& error) {
        showError(&m_window, tr("That file cannot be the game's program."), error.message());
        return false;
    }
    offerLevelsFolder();
    return true;
}

void GameActions::offerLevelsFolder()
{
    const QString own = GameProgram::levelsFolderOf(GameProgram::path());
    const QString present = Exporter::folder();
    if (own.isEmpty() || (!present.isEmpty() && Files::resolved(present) == Files::resolved(own))) {
        return;
    }
    if (present.isEmpty() ||
        ask(&m_window, tr("Export into this game's Levels folder from now on?"),
            tr("It reads %1, and Topple has been exporting to %2.")
                .arg(QDir::toNativeSeparators(own), QDir::toNativeSeparators(present)),
            {tr("&Use the Game's Folder"), tr("Keep Mine")}) == 0) {
        Exporter::setFolder(own);
    }
}

void GameActions::reportFailure(const QString& cause)
{
    if (ask(&m_window, tr("The export is done, but the game did not start."), cause,
            {tr("Choose the &Program…"), tr("Close")}) == 0 &&
        chooseProgram()) {
        run();
    }
}

} // namespace topple::app
