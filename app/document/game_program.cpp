#include "app/document/game_program.h"

#include "app/formats/io/files.h"

#include <QDir>
#include <QSettings>

#include <algorithm>

namespace topple::app {
namespace {

constexpr const char* programKey = "game/program";
/// A game that ends later than this has been played, however it ends.
constexpr int startingMilliseconds = 10'000;
constexpr qint64 longestLastWords = 300; // Bytes.

QString gameLogPath()
{
    return Files::ownDataPath("game.log");
}

/// A pipe would end the game with the editor, so what it prints goes to a file.
QString emptiedGameLog()
{
    QFile log(gameLogPath());
    const bool isWritable = QDir().mkpath(QFileInfo(log).path()) && log.open(QIODevice::WriteOnly);
    return isWritable ? log.fileName() : QProcess::nullDevice();
}

QString lastLineOfGameLog()
{
    QFile log(gameLogPath());
    if (!log.open(QIODevice::ReadOnly) ||
        !log.seek(std::max<qint64>(0, log.size() - longestLastWords))) {
        return {};
    }
    return QString::fromLocal8Bit(log.read(longestLastWords)).trimmed().section('\n', -1);
}

} // namespace

QString GameProgram::path()
{
    return QSettings().value(programKey).toString();
}

void GameProgram::setPath(const QString& path)
{
    requireProgram(path);
    QSettings().setValue(programKey, QFileInfo(path).absoluteFilePath());
}

void GameProgram::requireProgram(const QString& path)
{
    const QFileInfo file(path);
    if (!file.exists()) {
        throw FileError(path, tr("The game's program is not there. It may have been moved."));
    }
    if (!file.isFile()) {
        throw FileError(path, tr("This is not a program. Choose the file that starts the game."));
    }
    if (!file.isExecutable()) {
        throw FileError(path, tr("This file may not be run. If it is the game, allow it to run as "
                                 "a program in its properties."));
    }
}

QString GameProgram::levelsFolderOf(const QString& path)
{
    const QFileInfo program(path);
    const QFileInfo levels(program.dir(),
                           program.completeBaseName() + "_Data/StreamingAssets/Levels");
    return levels.isDir() ? levels.absoluteFilePath() : QString();
}

void GameProgram::start()
{
    try {
        requireProgram(path());
    } catch (const FileError& error) {
        Q_EMIT failed(error.message());
        return;
    }
    if (!m_game.isNull()) {
        m_game->disconnect(this);
        m_game->terminate();
    }
    // It has no parent, as deleting a QProcess kills its program.
    auto* game = new QProcess;
    m_game = game;
    connect(game, &QProcess::stateChanged, game, [game](QProcess::ProcessState state) {
        if (state == QProcess::NotRunning) {
            game->deleteLater();
        }
    });
    connect(game, &QProcess::started, this, &GameProgram::started);
    connect(game, &QProcess::finished, this, &GameProgram::reportEnd);
    connect(game, &QProcess::errorOccurred, this, [this, game](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart) {
            const QString cause =
                tr("This computer cannot run it. Is it a build for another system? (%1)");
            Q_EMIT failed(FileError(game->program(), cause.arg(game->errorString())).message());
        }
    });
    game->setWorkingDirectory(QFileInfo(path()).path());
    game->setStandardInputFile(QProcess::nullDevice());
    game->setProcessChannelMode(QProcess::MergedChannels);
    game->setStandardOutputFile(emptiedGameLog(), QIODevice::Append);
    m_sinceStart.start();
    game->start(path(), {});
}

void GameProgram::reportEnd(int status, QProcess::ExitStatus kind)
{
    const bool hasCrashed = kind == QProcess::CrashExit;
    if ((hasCrashed || status != 0) && !m_sinceStart.hasExpired(startingMilliseconds)) {
        const QString end = hasCrashed ? tr("It crashed as it started.")
                                       : tr("It ended at once, with status %1.").arg(status);
        Q_EMIT failed(FileError(path(), (end + ' ' + lastLineOfGameLog()).trimmed()).message());
    }
}

} // namespace topple::app
