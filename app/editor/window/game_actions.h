#pragma once

#include "app/document/game_program.h"

class QAction;
class QWidget;

namespace topple::app {

class ExportActions;

/// Trying the work in the game itself: one key exports it and starts the game's program.
class GameActions : public QObject {
    Q_OBJECT

public:
    GameActions(ExportActions& exports, QWidget& window);

    [[nodiscard]] QList<QAction*> all() const { return {m_run, m_choose}; }

Q_SIGNALS:
    void remarked(const QString& message);

private:
    void run();
    bool chooseProgram();
    void offerLevelsFolder();
    void reportFailure(const QString& cause);

    ExportActions& m_exports;
    QWidget& m_window;
    GameProgram m_program;
    QAction* m_run;
    QAction* m_choose;
};

} // namespace topple::app
