#include "app/editor/window/modes.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/icons.h"

#include <QActionGroup>

namespace topple::app {

Modes::Modes(Workspace& workspace, QObject* parent)
    : QObject(parent),
      m_edit(makeToggle(this, {"mode-edit", tr("&Edit"), lineIcon("edit"), {Qt::Key_F4}}, true,
                        [&workspace](bool) {
                            workspace.simulation.setActive(false);
                            workspace.play.setActive(false);
                        })),
      m_simulate(makeToggle(this,
                            {"mode-simulate",
                             tr("Si&mulate"),
                             lineIcon("run"),
                             {Qt::Key_F5},
                             tr("Runs the physics, and lets you poke the level")},
                            false, [&workspace](bool) { workspace.simulation.setActive(true); })),
      m_play(makeToggle(this,
                        {"mode-play",
                         tr("&Play"),
                         lineIcon("slingshot"),
                         {Qt::Key_F9},
                         tr("Plays the level as it is now")},
                        false, [&workspace](bool) { workspace.play.setActive(true); })),
      m_shown(m_edit)
{
    auto* group = new QActionGroup(this);
    for (QAction* action : actions()) {
        group->addAction(action);
    }
    LiveSimulation& simulation = workspace.simulation;
    PlaySession& play = workspace.play;
    connect(&simulation, &LiveSimulation::modeChanged, this, [this, &simulation, &play] {
        if (simulation.isActive()) {
            play.setActive(false);
        }
        if (!play.isActive()) {
            show(simulation.isActive() ? m_simulate : m_edit);
        }
    });
    connect(&play, &PlaySession::phaseChanged, this, [this, &simulation, &play] {
        if (play.isActive()) {
            simulation.setActive(false);
        }
        if (!simulation.isActive()) {
            show(play.isActive() ? m_play : m_edit);
        }
    });
}

void Modes::show(QAction* mode)
{
    mode->setChecked(true);
    if (std::exchange(m_shown, mode) != mode) {
        Q_EMIT changed();
    }
}

} // namespace topple::app
