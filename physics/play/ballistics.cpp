#include "physics/play/ballistics.h"

namespace topple::physics {
namespace {

/// Bounds a path under a rule set with next to no gravity.
constexpr std::size_t longestPath = 3000;

Vec2 directionAt(double degrees)
{
    return {std::cos(toRadians(degrees)), std::sin(toRadians(degrees))};
}

Vec2 turnedBy(Vec2 vector, double degrees)
{
    const Vec2 turn = directionAt(degrees);
    return vector * turn.x + vector.perpendicular() * turn.y;
}

} // namespace

Shot tidiedShot(Shot shot)
{
    shot.angle = tidiedAngle(shot.angle);
    const Vec2 rest = tidied(Vec2{std::clamp(shot.power, 0.0, 1.0), shot.tap.value_or(0)});
    shot.power = rest.x;
    shot.tap = shot.tap ? std::optional(rest.y) : std::nullopt;
    return shot;
}

Flight Ballistics::launch(const Shot& shot) const
{
    const LaunchRules& launch = m_rules->launch;
    const Vec2 pull = directionAt(shot.angle) * (-shot.power * launch.longestPull);
    return {pouch() + pull, pull * -launch.speedPerPull,
            m_rules->world.gravity * launch.gravityScale};
}

Shot Ballistics::shotPulledTo(Vec2 point) const
{
    const Vec2 way = pouch() - point;
    return tidiedShot(
        {toDegrees(std::atan2(way.y, way.x)), way.length() / m_rules->launch.longestPull});
}

bool Ballistics::isClear(Vec2 position) const
{
    return (position - m_slingshot).length() >= m_rules->launch.tapClearance;
}

Tapped Ballistics::tap(const Flight& flight, const BirdType& bird) const
{
    const PowerRules& powers = m_rules->powers;
    const auto with = [&](Vec2 velocity) {
        return Flight{flight.position, velocity, flight.gravity};
    };
    Tapped tapped;
    switch (bird.power) {
    case Power::None:
        tapped.birds = {flight};
        break;
    case Power::Split:
        for (const double turn : powers.splitTurns) {
            tapped.birds.push_back(with(turnedBy(flight.velocity, turn)));
        }
        break;
    case Power::Boost:
        if (const double speed = flight.velocity.length(); speed > 0) {
            tapped.birds = {with(flight.velocity * (1 + powers.boost / bird.mass / speed))};
        } else {
            tapped.birds = {flight};
        }
        break;
    case Power::Explode:
        break;
    case Power::DropEgg:
        tapped.birds = {with(flight.velocity + Vec2{0, powers.lift / bird.mass})};
        tapped.egg = {flight.position,
                      {0, -powers.eggImpulse / m_rules->egg.mass},
                      m_rules->world.gravity * m_rules->egg.gravityScale};
        break;
    }
    return tapped;
}

std::optional<Shot> Ballistics::aimAt(Vec2 target, Arc arc, double power) const
{
    if (target.x < pouch().x) {
        std::optional<Shot> mirrored = aimAt({2 * pouch().x - target.x, target.y}, arc, power);
        return mirrored ? std::optional(tidiedShot({180 - mirrored->angle, power})) : std::nullopt;
    }
    // The bird starts from the pulled position, which depends on the angle: so iterate. Box2D's
    // steps fall as a parabola would that began half a step's gravity slower.
    constexpr int rounds = 8;
    Shot shot{45, power};
    for (int round = 0; round < rounds; ++round) {
        const Flight start = launch(shot);
        Vec2 way = target - start.position;
        const double speedSquared = start.velocity.dot(start.velocity);
        if (way.x <= 0 || speedSquared == 0) {
            return std::nullopt;
        }
        way.y += start.gravity * m_rules->world.timeStep / 2 * timeTo(target.x, shot);
        const double room =
            speedSquared * speedSquared -
            start.gravity * (start.gravity * way.x * way.x + 2 * way.y * speedSquared);
        if (room < 0 && round == rounds - 1) {
            return std::nullopt;
        }
        const double spread = (arc == Arc::High ? 1 : -1) * std::sqrt(std::max(room, 0.0));
        shot.angle = toDegrees(std::atan2(speedSquared + spread, start.gravity * way.x));
    }
    return tidiedShot(shot);
}

double Ballistics::timeTo(double x, const Shot& shot) const
{
    const Flight start = launch(shot);
    return std::abs(start.velocity.x) > 1e-6
               ? std::max(0.0, (x - start.position.x) / start.velocity.x)
               : 0;
}

std::vector<Vec2> Ballistics::pathOf(const Shot& shot) const
{
    Flight flight = launch(shot);
    std::vector<Vec2> path{flight.position};
    while ((flight.position.y > m_rules->world.groundY || flight.velocity.y > 0) &&
           path.size() < longestPath) {
        flight.step(m_rules->world.timeStep);
        path.push_back(flight.position);
    }
    return path;
}

} // namespace topple::physics
