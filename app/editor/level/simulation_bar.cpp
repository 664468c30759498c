#include "app/editor/level/simulation_bar.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"

#include <QLabel>
#include <QLayout>

namespace topple::app {

SimulationBar::SimulationBar(LiveSimulation& simulation) : QToolBar(tr("Simulation"))
{
    setAccessibleName(windowTitle());
    setIconSize({22, 22});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    layout()->setContentsMargins(2, 1, 2, 1);
    m_controls = {makeAction(this, {"run", tr("&Run"), lineIcon("run"), {Qt::Key_F6}},
                             [&] { simulation.setRunning(true); }),
                  makeAction(this, {"pause", tr("P&ause"), lineIcon("pause"), {Qt::Key_F6}},
                             [&] { simulation.setRunning(false); }),
                  makeAction(this, {"step", tr("S&tep"), lineIcon("step"), {Qt::Key_F7}},
                             [&] { simulation.step(); }),
                  makeAction(this, {"reset", tr("Re&set"), lineIcon("reset"), {Qt::Key_F8}},
                             [&] { simulation.reset(); })};
    addActions(m_controls);
    addStretch(*this);
    QLabel* clock = makeLabel();
    clock->setContentsMargins(0, 0, 8, 0);
    addWidget(clock);

    const auto showMode = [this, &simulation] {
        // Only one of the two is enabled at a time, so they can share their key.
        m_controls[0]->setEnabled(simulation.isActive() && !simulation.isRunning());
        m_controls[1]->setEnabled(simulation.isRunning());
        m_controls[2]->setEnabled(simulation.isActive());
        m_controls[3]->setEnabled(simulation.isActive());
    };
    connect(&simulation, &LiveSimulation::modeChanged, this, showMode);
    connect(&simulation, &LiveSimulation::advanced, this, [clock, &simulation] {
        clock->setText(tr("%L1 s").arg(simulation.time(), 0, 'f', 2));
    });
    showMode();
}

} // namespace topple::app
