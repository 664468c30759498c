#pragma once

#include "app/document/live_simulation.h"

#include <QToolBar>

namespace topple::app {

/// Run, pause, step and reset, and the simulated time.
class SimulationBar : public QToolBar {
    Q_OBJECT

public:
    explicit SimulationBar(LiveSimulation& simulation);

    [[nodiscard]] const QList<QAction*>& controls() const { return m_controls; }

private:
    QList<QAction*> m_controls;
};

} // namespace topple::app
