#pragma once

#include "physics/play/game.h"
#include "physics/play/game_event.h"

#include <QColor>
#include <QPointF>
#include <QRandomGenerator>

class QPainter;

namespace topple::app {

/// Splinters, smoke, blasts and rising points. They are only for the eye.
class Effects {
public:
    void add(const physics::GameEvent& event, const physics::Game& game);
    void advance(double seconds);
    void clear() { m_particles.clear(); }
    [[nodiscard]] bool isEmpty() const { return m_particles.empty(); }
    /// The painter must be set up for the scene.
    void paint(QPainter& painter) const;

private:
    enum class Look : std::uint8_t { Splinter, Puff, Blast, Points };

    /// In scene units and seconds.
    struct Particle {
        Look look = Look::Puff;
        QColor colour;
        double size = 0;
        double lifetime = 1;
        QPointF place;
        QPointF velocity;
        double turn = 0; ///< Degrees.
        double age = 0;
        int points = 0;
    };

    /// Copies of the particle that fly apart at up to this speed.
    void scatter(const Particle& model, int count, double speed);
    void addRemainsOf(int object, QPointF place, const physics::Game& game);
    static void paintOne(QPainter& painter, const Particle& particle);

    std::vector<Particle> m_particles;
    QRandomGenerator m_chance{1};
};

} // namespace topple::app
