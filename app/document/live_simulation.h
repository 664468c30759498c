#pragma once

#include "app/document/background_task.h"
#include "app/document/document.h"
#include "physics/play/simulation.h"

#include <QElapsedTimer>
#include <QTimer>

namespace topple::app {

/// Runs a copy of a document's level in real time. It never changes the document, and starts over
/// when the level does. Steps are taken off the interface thread, so a large level runs in slow
/// motion rather than freezing the window.
class LiveSimulation : public QObject {
    Q_OBJECT

public:
    explicit LiveSimulation(const Document& document);

    [[nodiscard]] bool isActive() const { return m_isActive; }
    [[nodiscard]] bool isRunning() const { return m_frameTimer.isActive(); }
    [[nodiscard]] double time() const { return m_time; }
    /// One for each object of the level while it is active, else empty.
    [[nodiscard]] const std::vector<physics::ObjectState>& states() const { return m_states; }

    /// Becoming active starts it running.
    void setActive(bool isActive);
    void setRunning(bool isRunning);
    /// Pauses, and takes one step.
    void step();
    void reset();

    void grab(physics::Vec2 point);
    void dragTo(physics::Vec2 point);
    void release();

Q_SIGNALS:
    void advanced();
    void modeChanged();
    void failed(const QString& cause);

private:
    /// The worker makes the simulation at its first use, as that takes long for a large level.
    struct World {
        physics::Level level;
        std::shared_ptr<const StoredRules> rules;
        std::optional<physics::Simulation> simulation;
    };
    using Input = std::function<void(physics::Simulation&)>;

    void catchUp();
    void advance(int steps);

    const Document& m_document;
    bool m_isActive = false;
    std::shared_ptr<World> m_world;
    std::vector<Input> m_inputs; ///< Waiting for the next step.
    std::vector<physics::ObjectState> m_states;
    double m_time = 0;
    double m_secondsOwed = 0;
    QElapsedTimer m_clock;
    QTimer m_frameTimer;
    BackgroundTask m_task;
};

} // namespace topple::app
