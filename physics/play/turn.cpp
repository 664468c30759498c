#include "physics/play/turn.h"

#include "physics/play/simulation.h"
#include "physics/play/turn_course.h"

namespace topple::physics {

struct Turn::World {
    World(const Game& game, GameState state, Fidelity fidelity)
        : birdsUsed(state.birdsUsed), physics(game.bodiesAsCreated(), std::move(state.objects),
                                              extentOf(game.level(), game.rules()), game.rules()),
          course(game, physics, fidelity)
    {
    }

    int birdsUsed;
    PhysicsWorld physics;
    TurnCourse course;
};

Turn::Turn(const Game& game)
    : m_world(std::make_unique<World>(game, GameState{statesAtLoad(game.level())}, Fidelity::Full))
{
}

Turn::Turn(const Game& game, const GameState& state, const Shot& shot, Fidelity fidelity)
    : m_world(std::make_unique<World>(game, state, fidelity))
{
    m_world->physics.resume();
    m_world->course.launch(*game.birds().at(m_world->birdsUsed++), shot);
}

Turn::~Turn() = default;

void Turn::step()
{
    m_world->course.step();
}

bool Turn::isOver() const
{
    return m_world->course.isOver();
}

double Turn::time() const
{
    return m_world->course.time();
}

bool Turn::canTap() const
{
    return m_world->course.canTap();
}

void Turn::tap()
{
    m_world->course.tap();
}

Shot Turn::shot() const
{
    return m_world->course.shot();
}

const std::vector<ObjectState>& Turn::objects() const
{
    return m_world->physics.states();
}

std::vector<Projectile> Turn::projectiles() const
{
    return m_world->course.projectiles();
}

const std::vector<GameEvent>& Turn::events() const
{
    return m_world->physics.events();
}

GameState Turn::state() const
{
    return {objects(), m_world->birdsUsed};
}

} // namespace topple::physics
