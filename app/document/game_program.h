#pragma once

#include <QElapsedTimer>
#include <QPointer>
#include <QProcess>

namespace topple::app {

/// The game itself, as a program on this computer. It is started directly, with no shell and no
/// arguments, and goes on running when the editor ends.
class GameProgram : public QObject {
    Q_OBJECT

public:
    /// Remembered between runs. Empty if none was chosen yet.
    [[nodiscard]] static QString path();
    /// Raises a FileError, and keeps the one before, if that is no program.
    static void setPath(const QString& path);
    /// Raises a FileError that says why the file cannot be started.
    static void requireProgram(const QString& path);
    /// The Levels folder that a Unity build has beside its program; empty if there is none.
    [[nodiscard]] static QString levelsFolderOf(const QString& path);

    /// A game that this object started before is asked to end, as it reads its levels only once.
    void start();

Q_SIGNALS:
    void started();
    /// It could not be started, or gave up at once.
    void failed(const QString& cause);

private:
    void reportEnd(int status, QProcess::ExitStatus kind);

    QPointer<QProcess> m_game;
    QElapsedTimer m_sinceStart;
};

} // namespace topple::app
