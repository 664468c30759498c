#pragma once

#include "app/document/workspace.h"

class QAction;

namespace topple::app {

/// The switch between editing, simulating and playing. One of the three is on at any time,
/// whoever starts or stops the simulation or the game.
class Modes : public QObject {
    Q_OBJECT

public:
    Modes(Workspace& workspace, QObject* parent);

    [[nodiscard]] QList<QAction*> actions() const { return {m_edit, m_simulate, m_play}; }

Q_SIGNALS:
    void changed();

private:
    void show(QAction* mode);

    QAction* m_edit;
    QAction* m_simulate;
    QAction* m_play;
    QAction* m_shown;
};

} // namespace topple::app
