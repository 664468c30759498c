#include "app/document/live_simulation.h"

namespace topple::app {
namespace {

constexpr int tickMilliseconds = 5;
/// A machine that falls further behind than this lets the time go.
constexpr int mostStepsAtOnce = 2;

} // namespace

LiveSimulation::LiveSimulation(const Document& document) : m_document(document)
{
    m_frameTimer.setInterval(tickMilliseconds);
    m_frameTimer.setTimerType(Qt::PreciseTimer);
    connect(&m_frameTimer, &QTimer::timeout, this, &LiveSimulation::catchUp);
    connect(&m_task, &BackgroundTask::failed, this, &LiveSimulation::failed);
    connect(&document, &Document::changed, this, [this](const Changes& changes) {
        if (changes.level && m_isActive) {
            reset();
        }
    });
}

void LiveSimulation::setActive(bool isActive)
{
    if (std::exchange(m_isActive, isActive) != isActive) {
        reset();
        setRunning(isActive);
    }
}

void LiveSimulation::setRunning(bool isRunning)
{
    if (isRunning && m_isActive) {
        m_clock.start();
        m_frameTimer.start();
    } else {
        m_frameTimer.stop();
    }
    Q_EMIT modeChanged();
}

void LiveSimulation::step()
{
    setRunning(false);
    if (m_isActive && !m_task.isRunning()) {
        advance(1);
    }
}

void LiveSimulation::reset()
{
    m_task.cancel();
    m_inputs.clear();
    m_states.clear();
    m_time = m_secondsOwed = 0;
    m_world = nullptr;
    if (m_isActive) {
        m_world = std::make_shared<World>();
        m_world->level = m_document.level();
        m_world->rules = m_document.project().storedRules;
        m_states = physics::statesAtLoad(m_world->level);
    }
    Q_EMIT advanced();
}

void LiveSimulation::grab(physics::Vec2 point)
{
    m_inputs.emplace_back([point](physics::Simulation& simulation) { simulation.grab(point); });
}

void LiveSimulation::dragTo(physics::Vec2 point)
{
    m_inputs.emplace_back([point](physics::Simulation& simulation) { simulation.dragTo(point); });
}

void LiveSimulation::release()
{
    m_inputs.emplace_back(&physics::Simulation::release);
}

void LiveSimulation::catchUp()
{
    const double timeStep = m_document.rules().world.timeStep;
    m_secondsOwed = std::min(m_secondsOwed + static_cast<double>(m_clock.restart()) / 1000,
                             (mostStepsAtOnce + 0.5) * timeStep);
    if (const int steps = static_cast<int>(m_secondsOwed / timeStep);
        steps > 0 && !m_task.isRunning()) {
        m_secondsOwed -= steps * timeStep;
        advance(steps);
    }
}

void LiveSimulation::advance(int steps)
{
    m_task.start([this, steps, world = m_world,
                  inputs = std::exchange(m_inputs, {})](const BackgroundTask::Channel&) {
        physics::Simulation& simulation =
            world->simulation ? *world->simulation
                              : world->simulation.emplace(world->level, world->rules->rules);
        for (const Input& input : inputs) {
            input(simulation);
        }
        for (int step = 0; step < steps; ++step) {
            simulation.step();
        }
        return [this, states = simulation.states(), time = simulation.time()] {
            m_states = states;
            m_time = time;
            Q_EMIT advanced();
        };
    });
}

} // namespace topple::app
