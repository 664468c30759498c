#include "physics/play/turn_course.h"

#include "physics/world/box2d_bridge.h"

#include <algorithm>
#include <cmath>

namespace topple::physics {
namespace {

// Times are in seconds.
/// A bird that rolls on, or never comes down, is taken away after these, unless the rules
/// give it a lifetime.
constexpr double longestLifeAfterContact = 10;
constexpr double longestFlight = 60;
/// For all to be still once the birds are spent.
constexpr double longestSettling = 10;

constexpr int roughVelocityIterations = 8;
constexpr int roughPositionIterations = 3;
/// What moves more slowly than this for `roughLull` is unlikely to hurt a pig any more.
constexpr double harmlessSpeed = 0.7;
constexpr double roughLull = 0.3;
constexpr double roughActionTime = 3;

Body projectileBody(const Shape& shape, double mass, const Handling& handling, const Flight& flight,
                    const RuleSet& rules)
{
    return withHandling({.shape = shape,
                         .pose = {flight.position},
                         .mass = mass,
                         .gravityScale = flight.gravity / rules.world.gravity,
                         .layer = Layer::Projectile},
                        handling, rules);
}

bool willExplode(const PhysicsWorld::Actor& projectile)
{
    return projectile.bird != nullptr && projectile.bird->power == Power::Explode;
}

} // namespace

TurnCourse::TurnCourse(const Game& game, PhysicsWorld& physics, Fidelity fidelity)
    : m_game(game), m_rules(game.rules()), m_physics(physics), m_fidelity(fidelity),
      m_firstStep(physics.steps()), m_lastProjectileStep(m_firstStep),
      m_lastFlightStep(m_firstStep), m_lastActionStep(m_firstStep)
{
    if (fidelity == Fidelity::Rough) {
        m_physics.setIterations(
            std::min(m_rules.world.velocityIterations, roughVelocityIterations),
            std::min(m_rules.world.positionIterations, roughPositionIterations));
    }
}

void TurnCourse::launch(const BirdType& bird, const Shot& shot)
{
    m_shot = {shot.angle, shot.power};
    if (shot.tap && *shot.tap <= longestFlight) {
        m_tapStep = m_firstStep + stepsIn(*shot.tap);
    }
    m_physics.endGrace();
    addBird(bird, m_game.ballistics().launch(shot));
}

void TurnCourse::step()
{
    if (m_physics.steps() == m_tapStep) {
        tap();
    }
    m_physics.step();
    for (PhysicsWorld::Actor* projectile : m_projectiles) {
        if (projectile->handle != nullptr) {
            retireIfSpent(*projectile);
        }
    }
    if (hasProjectile()) {
        m_lastProjectileStep = m_physics.steps();
    }
    m_hasCleared = m_hasCleared || (isLaunchedBirdThere() &&
                                    m_game.ballistics().isClear(launched().pose().position));
    if (m_fidelity == Fidelity::Rough) {
        watchAction();
    }
}

bool TurnCourse::isOver() const
{
    if (m_fidelity != Fidelity::Full && m_game.pigsLeft(m_physics.survivors()) == 0) {
        return true;
    }
    if (m_fidelity == Fidelity::Rough) {
        return hasLasted(m_lastActionStep, roughLull) ||
               hasLasted(m_lastFlightStep, roughActionTime);
    }
    return !hasProjectile() &&
           (m_physics.isAsleep() || hasLasted(m_lastProjectileStep, longestSettling));
}

double TurnCourse::idleTime() const
{
    return (m_physics.steps() - m_lastProjectileStep) * m_rules.world.timeStep;
}

double TurnCourse::time() const
{
    return (m_physics.steps() - m_firstStep) * m_rules.world.timeStep;
}

bool TurnCourse::canTap() const
{
    if (m_shot.tap || !m_hasCleared || !isLaunchedBirdThere()) {
        return false;
    }
    const Power power = launched().bird->power;
    return power == Power::Explode || (power != Power::None && launched().collisions == 0);
}

void TurnCourse::tap()
{
    if (!canTap()) {
        return;
    }
    m_shot.tap = tidiedShot({.tap = time()}).tap;
    PhysicsWorld::Actor& bird = launched();
    Flight flight = m_game.ballistics().launch(m_shot);
    flight.position = bird.pose().position;
    flight.velocity = fromBox2d(bird.handle->GetLinearVelocity());
    m_physics.record({GameEvent::Kind::Power, flight.position});

    const Tapped tapped = m_game.ballistics().tap(flight, *bird.bird);
    if (tapped.birds.empty()) {
        explode(bird);
        return;
    }
    bird.handle->SetLinearVelocity(toBox2d(tapped.birds.front().velocity));
    for (const Flight& other : std::span(tapped.birds).subspan(1)) {
        addBird(*bird.bird, other);
    }
    if (tapped.egg) {
        Body egg = projectileBody(m_rules.egg.shape, m_rules.egg.mass, {}, *tapped.egg, m_rules);
        egg.explosive = true;
        m_projectiles.push_back(&m_physics.add(egg, tapped.egg->velocity));
    }
}

std::vector<Projectile> TurnCourse::projectiles() const
{
    std::vector<Projectile> present;
    for (int number = 0; number < std::ssize(m_projectiles); ++number) {
        if (const PhysicsWorld::Actor& actor = *m_projectiles[number]; actor.handle != nullptr) {
            present.push_back({number, actor.bird, actor.pose(),
                               fromBox2d(actor.handle->GetLinearVelocity()), actor.collisions > 0});
        }
    }
    return present;
}

int TurnCourse::stepsIn(double seconds) const
{
    return static_cast<int>(std::lround(seconds / m_rules.world.timeStep));
}

bool TurnCourse::hasLasted(int sinceStep, double seconds) const
{
    return m_physics.steps() - sinceStep >= stepsIn(seconds);
}

bool TurnCourse::isLaunchedBirdThere() const
{
    return !m_projectiles.empty() && launched().handle != nullptr;
}

bool TurnCourse::hasProjectile() const
{
    return std::ranges::any_of(m_projectiles, &PhysicsWorld::Actor::moves);
}

bool TurnCourse::isFoundStopped(const PhysicsWorld::Actor& projectile) const
{
    const SpentRules& spent = m_rules.spent;
    const int stepsOver = m_physics.steps() - projectile.firstContactStep - stepsIn(spent.delay);
    return projectile.collisions > 0 && stepsOver >= 0 &&
           stepsOver % std::max(1, stepsIn(spent.interval)) == 0 &&
           projectile.handle->GetLinearVelocity().Length() < static_cast<float>(spent.speed);
}

void TurnCourse::addBird(const BirdType& type, const Flight& flight)
{
    m_projectiles.push_back(
        &m_physics.add(projectileBody(type.shape, type.mass, type.handling, flight, m_rules),
                       flight.velocity, &type));
}

void TurnCourse::explode(PhysicsWorld::Actor& bird)
{
    const Vec2 centre = bird.pose().position;
    m_physics.remove(bird);
    m_physics.explodeAt(centre, Explosive::Bird);
}

void TurnCourse::retireIfSpent(PhysicsWorld::Actor& projectile)
{
    const auto hasLainFor = [&](double seconds) {
        return projectile.collisions > 0 && hasLasted(projectile.firstContactStep, seconds);
    };
    const std::optional<double> lifetime = m_rules.spent.lifetime;
    const bool isTimeUp = hasLasted(m_firstStep, lifetime.value_or(longestFlight));
    if (willExplode(projectile)) {
        if (hasLainFor(m_rules.powers.fuse) || isTimeUp) {
            explode(projectile);
        }
    } else if (isFoundStopped(projectile) || isTimeUp ||
               (!lifetime && hasLainFor(longestLifeAfterContact))) {
        m_physics.remove(projectile);
    }
}

void TurnCourse::watchAction()
{
    const auto isStillToCome = [](const PhysicsWorld::Actor* projectile) {
        return projectile->moves() && (projectile->collisions == 0 || willExplode(*projectile));
    };
    const auto isDangerous = [](const PhysicsWorld::Actor* projectile) {
        return projectile->moves() &&
               projectile->handle->GetLinearVelocity().Length() > harmlessSpeed;
    };
    if (std::ranges::any_of(m_projectiles, isStillToCome)) {
        m_lastActionStep = m_lastFlightStep = m_physics.steps();
    } else if (std::ranges::any_of(m_projectiles, isDangerous) ||
               m_physics.briskestMotion() > harmlessSpeed) {
        m_lastActionStep = m_physics.steps();
    }
}

} // namespace topple::physics
