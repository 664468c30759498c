// Private to the physics library.
#pragma once

#include "physics/play/physics_world.h"
#include "physics/play/turn.h"

namespace topple::physics {

/// The rules of one turn, in a world that may outlast it. The game and the world must outlive it.
class TurnCourse {
public:
    TurnCourse(const Game& game, PhysicsWorld& physics, Fidelity fidelity);

    void launch(const BirdType& bird, const Shot& shot);
    void step();
    [[nodiscard]] bool isOver() const;
    /// Seconds since the last bird was spent; 0 while there is one.
    [[nodiscard]] double idleTime() const;

    // These are as for Turn.
    [[nodiscard]] double time() const;
    [[nodiscard]] bool canTap() const;
    void tap();
    [[nodiscard]] const Shot& shot() const { return m_shot; }
    [[nodiscard]] std::vector<Projectile> projectiles() const;

private:
    [[nodiscard]] int stepsIn(double seconds) const;
    [[nodiscard]] bool hasLasted(int sinceStep, double seconds) const;
    [[nodiscard]] PhysicsWorld::Actor& launched() const { return *m_projectiles.front(); }
    [[nodiscard]] bool isLaunchedBirdThere() const;
    [[nodiscard]] bool hasProjectile() const;
    [[nodiscard]] bool isFoundStopped(const PhysicsWorld::Actor& projectile) const;

    void addBird(const BirdType& type, const Flight& flight);
    void explode(PhysicsWorld::Actor& bird);
    void retireIfSpent(PhysicsWorld::Actor& projectile);
    void watchAction();

    const Game& m_game;
    const RuleSet& m_rules;
    PhysicsWorld& m_physics;
    Fidelity m_fidelity;
    std::vector<PhysicsWorld::Actor*> m_projectiles;
    Shot m_shot;
    bool m_hasCleared = false;
    // Steps are counted from the making of the world.
    int m_firstStep;
    std::optional<int> m_tapStep;
    int m_lastProjectileStep;
    int m_lastFlightStep;
    int m_lastActionStep;
};

} // namespace topple::physics
