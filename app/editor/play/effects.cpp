#include "app/editor/play/effects.h"

#include "app/editor/common/marks.h"
#include "app/render/material_art.h"
#include "app/render/scene_units.h"

#include <QLocale>
#include <QPainter>
#include <QPainterPath>

namespace topple::app {
namespace {

constexpr std::size_t mostParticles = 600;
constexpr double splinterGravity = 900;
constexpr double gentlestStrikeShown = 2.5;
constexpr QColor smoke{255, 255, 255};
constexpr QColor flame{0xFF, 0xA1, 0x2B};
constexpr QColor piglet{0xF7, 0xA8, 0xB8};

} // namespace

void Effects::add(const physics::GameEvent& event, const physics::Game& game)
{
    using Kind = physics::GameEvent::Kind;
    const QPointF place = toScene(event.place);
    switch (event.kind) {
    case Kind::Strike:
        if (event.speed > gentlestStrikeShown) {
            scatter({Look::Puff, smoke, 11, 0.35, place}, 4, 16 * event.speed);
        }
        break;
    case Kind::Destroyed:
        addRemainsOf(event.object, place, game);
        break;
    case Kind::Explosion:
        scatter({Look::Puff, QColor(0x70, 0x68, 0x6B), 42, 0.9, place}, 9, 260);
        scatter({Look::Puff, flame, 34, 0.45, place}, 9, 340);
        scatter({Look::Blast, flame, event.radius * sceneUnitsPerWorldUnit, 0.35, place}, 1, 0);
        break;
    case Kind::Power:
    case Kind::BirdSpent:
        scatter({Look::Puff, smoke, 15, 0.45, place}, 6, 110);
        break;
    }
}

void Effects::addRemainsOf(int object, QPointF place, const physics::Game& game)
{
    const physics::LevelObject& gone = game.level().objects[object];
    const bool isPig = gone.kind == physics::ObjectKind::Pig;
    if (isPig) {
        scatter({Look::Puff, piglet, 22, 0.6, place}, 8, 150);
    } else if (gone.kind == physics::ObjectKind::Block) {
        scatter({Look::Splinter, materialColour(gone.material), 9, 0.9, place}, 7, 300);
    }
    if (const int points = game.pointsFor(object); points > 0) {
        m_particles.push_back({.look = Look::Points,
                               .colour = isPig ? QColor(0xFF, 0xD8, 0x4A) : smoke,
                               .size = isPig ? 52.0 : 30.0,
                               .lifetime = isPig ? 1.4 : 0.9,
                               .place = place,
                               .velocity = {0, -170},
                               .points = points});
    }
}

void Effects::scatter(const Particle& model, int count, double speed)
{
    for (int index = 0; index < count && m_particles.size() < mostParticles; ++index) {
        Particle particle = model;
        const double direction = 2 * std::numbers::pi * (index + m_chance.generateDouble()) / count;
        particle.velocity = QPointF(std::cos(direction), std::sin(direction)) * speed *
                            (0.4 + m_chance.bounded(0.6));
        particle.turn = m_chance.bounded(360.0);
        particle.size *= count > 1 ? 0.7 + m_chance.bounded(0.6) : 1;
        m_particles.push_back(particle);
    }
}

void Effects::advance(double seconds)
{
    for (Particle& particle : m_particles) {
        particle.age += seconds;
        particle.place += particle.velocity * seconds;
        if (particle.look == Look::Splinter) {
            particle.velocity.ry() += splinterGravity * seconds;
            particle.turn += 2 * particle.velocity.x() * seconds;
        } else {
            particle.velocity *= std::exp(-2.5 * seconds);
        }
    }
    std::erase_if(m_particles,
                  [](const Particle& particle) { return particle.age >= particle.lifetime; });
}

void Effects::paint(QPainter& painter) const
{
    for (const Particle& particle : m_particles) {
        painter.save();
        painter.translate(particle.place);
        paintOne(painter, particle);
        painter.restore();
    }
}

void Effects::paintOne(QPainter& painter, const Particle& particle)
{
    const double share = particle.age / particle.lifetime;
    const double size = particle.size;
    painter.setOpacity(std::min(1.0, 2 * (1 - share)));
    painter.setPen(Qt::NoPen);
    painter.setBrush(particle.colour);
    switch (particle.look) {
    case Look::Splinter:
        painter.rotate(particle.turn);
        painter.setPen(QPen(particle.colour.darker(170), 1.5));
        painter.drawPolygon(QPolygonF{{-size, -size / 3}, {size, -size / 2}, {size / 3, size / 2}});
        break;
    case Look::Puff:
        painter.setOpacity(0.85 * (1 - share));
        painter.drawEllipse(QPointF(), size * (0.6 + share), size * (0.6 + share));
        break;
    case Look::Blast:
        painter.setPen(QPen(particle.colour, 14 * (1 - share)));
        painter.setBrush(QColor(255, 240, 170, static_cast<int>(190 * (1 - share))));
        painter.drawEllipse(QPointF(), size * std::sqrt(share), size * std::sqrt(share));
        break;
    case Look::Points: {
        QFont font = painter.font();
        font.setPixelSize(static_cast<int>(size));
        font.setBold(true);
        QPainterPath digits;
        digits.addText({}, font, QLocale().toString(particle.points));
        digits.translate(-digits.boundingRect().center());
        painter.strokePath(digits, mark::pen(mark::ink, size / 7, 1));
        painter.drawPath(digits);
        break;
    }
    }
}

} // namespace topple::app
