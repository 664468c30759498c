#include "physics/play/continuous_game.h"

#include "physics/play/simulation.h"
#include "physics/play/turn_course.h"

namespace topple::physics {

struct ContinuousGame::World {
    explicit World(const Game& game)
        : physics(game.bodiesAsCreated(), statesAtLoad(game.level()),
                  extentOf(game.level(), game.rules()), game.rules())
    {
    }

    PhysicsWorld physics;
};

ContinuousGame::ContinuousGame(const Game& game, const std::stop_token& stop)
    : m_game(game), m_world(std::make_unique<World>(game))
{
    TurnCourse opening(game, m_world->physics, Fidelity::UntilWon);
    while (!opening.isOver() && !stop.stop_requested()) {
        opening.step();
    }
}

ContinuousGame::~ContinuousGame() = default;

void ContinuousGame::play(const Shot& shot, double patience, const std::stop_token& stop)
{
    TurnCourse turn(m_game, m_world->physics, Fidelity::UntilWon);
    turn.launch(*m_game.birds().at(m_birdsUsed++), shot);
    while (!turn.isOver() && turn.idleTime() <= patience && !stop.stop_requested()) {
        turn.step();
    }
}

GameState ContinuousGame::state() const
{
    return {m_world->physics.states(), m_birdsUsed};
}

} // namespace topple::physics
