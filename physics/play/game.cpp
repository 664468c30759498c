#include "physics/play/game.h"

#include "physics/play/turn.h"
#include "physics/world/bird_queue.h"

#include <cmath>
#include <random>

namespace topple::physics {
namespace {

GameState playedOut(Turn& turn, const std::stop_token& stop)
{
    while (!turn.isOver() && !stop.stop_requested()) {
        turn.step();
    }
    return turn.state();
}

} // namespace

Game::Game(Level level, const RuleSet& rules)
    : m_level(std::move(level)), m_rules(&rules), m_bodies(bodiesOf(m_level, rules)),
      m_bodiesAsCreated(physics::bodiesAsCreated(m_level, rules)), m_lives(m_level.objects.size())
{
    for (const QueuedBird& bird : queueOf(m_level, rules)) {
        if (!bird.isOutside) {
            m_birds.push_back(bird.type);
        }
    }
    for (const Body& body : m_bodies) {
        if (body.object != Body::scenery) {
            m_lives[body.object] = body.life;
            if (m_level.objects[body.object].kind == ObjectKind::Pig) {
                m_pigs.push_back(body.object);
            }
        }
    }
}

Game Game::withBirdsRepeated(int count) const
{
    Game game = *this;
    game.m_birds.clear();
    game.m_level.birds.clear();
    for (int bird = 0; bird < count && !m_birds.empty(); ++bird) {
        game.m_birds.push_back(m_birds[bird % m_birds.size()]);
        game.m_level.birds.push_back({game.m_birds.back()->name});
    }
    return game;
}

Game Game::reloaded(std::uint64_t seed) const
{
    Game game = *this;
    std::mt19937_64 engine(seed);
    RuleSet rules = recut(*m_rules, seed);
    // What lands on the seam between two tiles is hurt twice, and no win should hang on that.
    RuleSet seamless = rules;
    seamless.ground.isTiled = false;
    const bool hasSameGround = std::abs(groundOf(m_level, seamless).length() -
                                        groundOf(m_level, rules).length()) < rules.platform.width;
    game.m_ownRules = std::make_shared<const RuleSet>(
        hasSameGround && engine() % 2 == 0 ? std::move(seamless) : std::move(rules));
    game.m_rules = game.m_ownRules.get();
    for (const BirdType*& bird : game.m_birds) {
        bird = findNamed(game.m_rules->birds, bird->name);
    }
    std::vector<Body>& created = game.m_bodiesAsCreated =
        physics::bodiesAsCreated(m_level, *game.m_rules);
    // Not std::shuffle(), whose result differs between libraries.
    for (std::size_t count = created.size(); count > 1; --count) {
        std::swap(created[count - 1], created[engine() % count]);
    }
    return game;
}

std::vector<Body> Game::bodiesIn(const GameState& state) const
{
    std::vector<Body> left;
    for (const Body& body : m_bodies) {
        if (body.object == Body::scenery) {
            left.push_back(body);
        } else if (const ObjectState& now = state.objects[body.object]; now.alive) {
            left.push_back(body);
            left.back().pose = now.pose;
            left.back().life -= now.damage;
        }
    }
    return left;
}

std::optional<Unplayable> Game::unplayable() const
{
    if (m_pigs.empty()) {
        return Unplayable::NoPigs;
    }
    return m_birds.empty() ? std::optional(Unplayable::NoBirds) : std::nullopt;
}

GameState Game::start(const std::stop_token& stop) const
{
    Turn opening(*this);
    return playedOut(opening, stop);
}

GameState Game::play(const GameState& state, const Shot& shot, Fidelity fidelity,
                     const std::stop_token& stop) const
{
    Turn turn(*this, state, shot, fidelity);
    return playedOut(turn, stop);
}

GameState Game::replay(GameState state, const Shots& shots, const std::stop_token& stop) const
{
    for (const Shot& shot : shots) {
        if (outcomeOf(state) == Outcome::Open) {
            state = play(state, shot, Fidelity::Full, stop);
        }
    }
    return state;
}

Outcome Game::outcomeOf(const GameState& state) const
{
    if (pigsLeft(state.objects) == 0) {
        return Outcome::Won;
    }
    return birdsLeft(state) > 0 ? Outcome::Open : Outcome::Lost;
}

int Game::birdsLeft(const GameState& state) const
{
    return static_cast<int>(m_birds.size()) - state.birdsUsed;
}

int Game::pigsLeft(const std::vector<ObjectState>& objects) const
{
    return static_cast<int>(
        std::ranges::count_if(m_pigs, [&](int pig) { return objects[pig].alive; }));
}

int Game::scoreOf(const std::vector<ObjectState>& objects) const
{
    int score = 0;
    for (int object = 0; object < std::ssize(objects); ++object) {
        score += objects[object].points + (objects[object].alive ? 0 : pointsFor(object));
    }
    return score;
}

int Game::scoreOf(const GameState& state) const
{
    const int unused = outcomeOf(state) == Outcome::Won ? birdsLeft(state) : 0;
    return scoreOf(state.objects) + unused * m_rules->points.unusedBird;
}

int Game::highestScore() const
{
    return scoreOf(GameState{std::vector(m_level.objects.size(), ObjectState{.alive = false}),
                             m_birds.empty() ? 0 : 1});
}

int Game::pointsFor(int object) const
{
    if (m_lives[object] == 0) {
        return 0;
    }
    const ObjectKind kind = m_level.objects[object].kind;
    if (kind == ObjectKind::Pig) {
        return m_rules->points.pig;
    }
    return kind == ObjectKind::Block ? m_rules->points.block : 0;
}

double Game::wearOf(int object, const ObjectState& state) const
{
    return m_lives[object] > 0 ? std::min(1.0, state.damage / m_lives[object]) : 0;
}

} // namespace topple::physics
