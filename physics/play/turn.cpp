#include "physics/play/turn.h"

#include "physics/play/arena.h"
#include "physics/play/simulation.h"
#include "physics/world/box2d_bridge.h"

namespace topple::physics {
namespace {

// Times are in seconds.
/// A bird that rolls on, or never comes down, is taken away after these.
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

Body projectileBody(const Shape& shape, double mass, const Flight& flight, const RuleSet& rules)
{
    return {.shape = shape,
            .pose = {flight.position},
            .friction = rules.world.friction,
            .mass = mass,
            .gravityScale = flight.gravity / rules.world.gravity,
            .layer = Layer::Projectile};
}

} // namespace

class Turn::Course {
public:
    Course(const Game& game, GameState state, Fidelity fidelity)
        : m_game(game), m_rules(game.rules()), m_fidelity(fidelity), m_birdsUsed(state.birdsUsed),
          m_arena(game.bodiesAsCreated(), std::move(state.objects), extentOf(game.level(), m_rules),
                  m_rules)
    {
        if (fidelity == Fidelity::Rough) {
            m_arena.setIterations(
                std::min(m_rules.world.velocityIterations, roughVelocityIterations),
                std::min(m_rules.world.positionIterations, roughPositionIterations));
        }
    }

    void launch(const Shot& shot)
    {
        m_arena.resume();
        m_shot = {shot.angle, shot.power};
        if (shot.tap && *shot.tap <= longestFlight) {
            m_tapStep = stepsIn(*shot.tap);
        }
        addBird(*m_game.birds().at(m_birdsUsed++), m_game.ballistics().launch(shot));
    }

    void step()
    {
        if (m_arena.steps() == m_tapStep) {
            tap();
        }
        m_arena.step();
        for (Arena::Actor* projectile : m_projectiles) {
            if (projectile->handle != nullptr) {
                retireIfSpent(*projectile);
            }
        }
        if (isAnyProjectile([](const Arena::Actor&) { return true; })) {
            m_lastProjectileStep = m_arena.steps();
        }
        m_hasCleared = m_hasCleared || (isLaunchedBirdThere() &&
                                        m_game.ballistics().isClear(launched().pose().position));
        if (m_fidelity == Fidelity::Rough) {
            watchAction();
        }
    }

    [[nodiscard]] bool isOver() const
    {
        if (m_fidelity != Fidelity::Full && m_game.pigsLeft(m_arena.survivors()) == 0) {
            return true;
        }
        if (m_fidelity == Fidelity::Rough) {
            return hasLasted(m_lastActionStep, roughLull) ||
                   hasLasted(m_lastFlightStep, roughActionTime);
        }
        return !isAnyProjectile([](const Arena::Actor&) { return true; }) &&
               (m_arena.isAsleep() || hasLasted(m_lastProjectileStep, longestSettling));
    }

    [[nodiscard]] bool canTap() const
    {
        if (m_shot.tap || !m_hasCleared || !isLaunchedBirdThere()) {
            return false;
        }
        const Power power = launched().bird->power;
        return power == Power::Explode || (power != Power::None && launched().collisions == 0);
    }

    void tap()
    {
        if (!canTap()) {
            return;
        }
        m_shot.tap = tidiedShot({.tap = time()}).tap;
        Arena::Actor& bird = launched();
        Flight flight = m_game.ballistics().launch(m_shot);
        flight.position = bird.pose().position;
        flight.velocity = fromBox2d(bird.handle->GetLinearVelocity());
        m_arena.record({Happening::Kind::Power, flight.position});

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
            Body egg = projectileBody(m_rules.egg.shape, m_rules.egg.mass, *tapped.egg, m_rules);
            egg.explosive = true;
            m_projectiles.push_back(&m_arena.add(egg, tapped.egg->velocity));
        }
    }

    [[nodiscard]] std::vector<Projectile> projectiles() const
    {
        std::vector<Projectile> present;
        for (int number = 0; number < std::ssize(m_projectiles); ++number) {
            if (const Arena::Actor& actor = *m_projectiles[number]; actor.handle != nullptr) {
                present.push_back({number, actor.bird, actor.pose(),
                                   fromBox2d(actor.handle->GetLinearVelocity()),
                                   actor.collisions > 0});
            }
        }
        return present;
    }

    [[nodiscard]] double time() const { return m_arena.steps() * m_rules.world.timeStep; }
    [[nodiscard]] const Shot& shot() const { return m_shot; }
    [[nodiscard]] const Arena& arena() const { return m_arena; }
    [[nodiscard]] int birdsUsed() const { return m_birdsUsed; }

private:
    [[nodiscard]] int stepsIn(double seconds) const
    {
        return static_cast<int>(std::lround(seconds / m_rules.world.timeStep));
    }

    [[nodiscard]] bool hasLasted(int sinceStep, double seconds) const
    {
        return m_arena.steps() - sinceStep >= stepsIn(seconds);
    }

    [[nodiscard]] Arena::Actor& launched() const { return *m_projectiles.front(); }

    [[nodiscard]] bool isLaunchedBirdThere() const
    {
        return !m_projectiles.empty() && launched().handle != nullptr;
    }

    template <typename Test>
    [[nodiscard]] bool isAnyProjectile(Test test) const
    {
        return std::ranges::any_of(m_projectiles, [&](const Arena::Actor* actor) {
            return actor->handle != nullptr && test(*actor);
        });
    }

    void addBird(const BirdType& type, const Flight& flight)
    {
        m_projectiles.push_back(&m_arena.add(projectileBody(type.shape, type.mass, flight, m_rules),
                                             flight.velocity, &type));
    }

    void explode(Arena::Actor& bird)
    {
        const Vec2 centre = bird.pose().position;
        m_arena.remove(bird);
        m_arena.explodeAt(centre);
    }

    [[nodiscard]] static bool willExplode(const Arena::Actor& projectile)
    {
        return projectile.bird != nullptr && projectile.bird->power == Power::Explode;
    }

    [[nodiscard]] bool isFoundStopped(const Arena::Actor& projectile) const
    {
        const SpentRules& spent = m_rules.spent;
        const int stepsOver = m_arena.steps() - projectile.firstContactStep - stepsIn(spent.delay);
        return projectile.collisions > 0 && stepsOver >= 0 &&
               stepsOver % std::max(1, stepsIn(spent.interval)) == 0 &&
               projectile.handle->GetLinearVelocity().Length() < static_cast<float>(spent.speed);
    }

    void retireIfSpent(Arena::Actor& projectile)
    {
        const auto hasLainFor = [&](double seconds) {
            return projectile.collisions > 0 && hasLasted(projectile.firstContactStep, seconds);
        };
        if (willExplode(projectile)) {
            if (hasLainFor(m_rules.powers.fuse) || hasLasted(0, longestFlight)) {
                explode(projectile);
            }
        } else if (isFoundStopped(projectile) || hasLainFor(longestLifeAfterContact) ||
                   hasLasted(0, longestFlight)) {
            m_arena.remove(projectile);
        }
    }

    void watchAction()
    {
        const auto isStillToCome = [](const Arena::Actor& projectile) {
            return projectile.collisions == 0 || willExplode(projectile);
        };
        const auto isDangerous = [](const Arena::Actor& projectile) {
            return projectile.handle->GetLinearVelocity().Length() > harmlessSpeed;
        };
        if (isAnyProjectile(isStillToCome)) {
            m_lastActionStep = m_lastFlightStep = m_arena.steps();
        } else if (isAnyProjectile(isDangerous) || m_arena.briskestMotion() > harmlessSpeed) {
            m_lastActionStep = m_arena.steps();
        }
    }

    const Game& m_game;
    const RuleSet& m_rules;
    Fidelity m_fidelity;
    int m_birdsUsed;
    Arena m_arena;
    std::vector<Arena::Actor*> m_projectiles;
    Shot m_shot;
    std::optional<int> m_tapStep;
    bool m_hasCleared = false;
    int m_lastProjectileStep = 0;
    int m_lastFlightStep = 0;
    int m_lastActionStep = 0;
};

Turn::Turn(const Game& game)
    : m_course(
          std::make_unique<Course>(game, GameState{statesAtLoad(game.level())}, Fidelity::Full))
{
}

Turn::Turn(const Game& game, const GameState& state, const Shot& shot, Fidelity fidelity)
    : m_course(std::make_unique<Course>(game, state, fidelity))
{
    m_course->launch(shot);
}

Turn::~Turn() = default;

void Turn::step()
{
    m_course->step();
}

bool Turn::isOver() const
{
    return m_course->isOver();
}

double Turn::time() const
{
    return m_course->time();
}

bool Turn::canTap() const
{
    return m_course->canTap();
}

void Turn::tap()
{
    m_course->tap();
}

Shot Turn::shot() const
{
    return m_course->shot();
}

const std::vector<ObjectState>& Turn::objects() const
{
    return m_course->arena().states();
}

std::vector<Projectile> Turn::projectiles() const
{
    return m_course->projectiles();
}

const std::vector<Happening>& Turn::happenings() const
{
    return m_course->arena().happenings();
}

GameState Turn::state() const
{
    return {objects(), m_course->birdsUsed()};
}

} // namespace topple::physics
