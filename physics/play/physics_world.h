#pragma once

// Private to the physics library.

#include "physics/play/game_event.h"
#include "physics/play/object_state.h"
#include "physics/world/body.h"

#include <box2d/box2d.h>

#include <deque>
#include <span>
#include <vector>

namespace topple::physics {

/// The Box2D world of a level, with the game's rules for damage, explosions and its edges.
class PhysicsWorld final : public b2ContactListener {
public:
    struct Actor {
        Body body;                      ///< As it started.
        const BirdType* bird = nullptr; ///< Null for an egg too.
        b2Body* handle = nullptr;       ///< Null once it is gone.
        double damage = 0;
        int collisions = 0;
        int points = 0;
        int firstContactStep = -1;

        [[nodiscard]] bool moves() const { return handle != nullptr && !body.isFixed(); }
        [[nodiscard]] bool isProjectile() const { return body.layer == Layer::Projectile; }
        [[nodiscard]] Pose pose() const;
        [[nodiscard]] bool covers(Vec2 point) const;
    };

    /// Creates the bodies in their order; see bodiesAsCreated(). The rule set must outlive it.
    PhysicsWorld(std::span<const Body> bodies, std::vector<ObjectState> states, Interval extent,
                 const RuleSet& rules);

    /// For a world that carries on from an earlier one: the contacts that it starts with do no
    /// damage, and what slept sleeps on.
    void resume();
    /// From now on things can be hurt, even if the rule set's time of grace is not over.
    void endGrace() { m_graceSteps = 0; }
    void setIterations(int velocity, int position);
    void step();

    /// The reference stays valid.
    Actor& add(const Body& body, Vec2 velocity, const BirdType* bird = nullptr);
    void remove(Actor& actor);
    /// With whatever chain it sets off.
    void explodeAt(Vec2 centre, Explosive source);
    void record(const GameEvent& event) { m_events.push_back(event); }

    [[nodiscard]] int steps() const { return m_steps; }
    [[nodiscard]] bool isAsleep() const;
    /// The speed of the fastest point of any of the level's objects, roughly.
    [[nodiscard]] double briskestMotion() const;
    [[nodiscard]] const std::vector<ObjectState>& states() const;
    /// Quicker than states(), but only `alive` is up to date.
    [[nodiscard]] const std::vector<ObjectState>& survivors() const { return m_states; }
    /// Since the world was made, in order.
    [[nodiscard]] const std::vector<GameEvent>& events() const { return m_events; }
    [[nodiscard]] std::deque<Actor>& actors() { return m_actors; }
    [[nodiscard]] const std::deque<Actor>& actors() const { return m_actors; }
    [[nodiscard]] b2World& world() { return m_world; }

    void BeginContact(b2Contact* contact) override;
    void EndContact(b2Contact* contact) override;

private:
    /// Indices into the actors, the lower first.
    using ActorPair = std::pair<std::uintptr_t, std::uintptr_t>;

    struct Blow {
        Actor* struck = nullptr;
        const Actor* striker = nullptr;
        b2Vec2 approach; ///< The striker's velocity less that of the struck, before they met.
    };

    [[nodiscard]] static ActorPair pairOf(b2Contact& contact);
    void hit(Actor& struck, const Actor& striker, b2Vec2 approach);
    [[nodiscard]] double massBehind(const Blow& blow) const;
    void dealBlows();
    void hurt(Actor& actor, double damage) const;
    void blast(Vec2 centre, int object, Explosive source);
    [[nodiscard]] bool hasLeftTheWorld(const Actor& actor) const;
    void removeTheDead();
    void store(const Actor& actor) const;

    const RuleSet& m_rules;
    Interval m_extent;
    int m_velocityIterations;
    int m_positionIterations;
    b2World m_world;
    std::deque<Actor> m_actors;
    std::vector<GameEvent> m_events;
    std::vector<ActorPair> m_justParted; ///< Those of which two pieces parted in this step.
    std::vector<Blow> m_blows;           ///< Of this step.
    int m_steps = 0;
    int m_graceSteps;
    /// Read out of Box2D on demand: a search looks only at the last of hundreds of steps.
    mutable std::vector<ObjectState> m_states;
};

} // namespace topple::physics
