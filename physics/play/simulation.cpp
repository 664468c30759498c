#include "physics/play/simulation.h"

#include "physics/play/physics_world.h"
#include "physics/world/box2d_bridge.h"

namespace topple::physics {
namespace {

/// The hand is strong enough to pull a block from under a tower, and damped not to whip it.
constexpr float handForcePerMass = 400;
constexpr float handFrequency = 5; // Hz
constexpr float handDampingRatio = 0.9F;

} // namespace

struct Simulation::World {
    World(const Level& level, RuleSet ruleSet)
        : rules(std::move(ruleSet)),
          physics(bodiesAsCreated(level, rules), statesAtLoad(level), extentOf(level, rules), rules)
    {
    }

    /// The only joint there is. Box2D destroys it with the body that it holds.
    [[nodiscard]] b2MouseJoint* hand()
    {
        return dynamic_cast<b2MouseJoint*>(physics.world().GetJointList());
    }

    RuleSet rules;
    PhysicsWorld physics;
};

std::vector<ObjectState> statesAtLoad(const Level& level)
{
    std::vector<ObjectState> states;
    states.reserve(level.objects.size());
    for (const LevelObject& object : level.objects) {
        states.push_back({.pose = object.pose});
    }
    return states;
}

Simulation::Simulation(const Level& level, const RuleSet& rules)
    : m_world(std::make_unique<World>(level, rules))
{
}

Simulation::~Simulation() = default;

void Simulation::step()
{
    m_world->physics.step();
}

double Simulation::time() const
{
    return m_world->physics.steps() * m_world->rules.world.timeStep;
}

bool Simulation::isAsleep() const
{
    return m_world->physics.isAsleep();
}

const std::vector<ObjectState>& Simulation::states() const
{
    return m_world->physics.states();
}

bool Simulation::grab(Vec2 point)
{
    release();
    const std::deque<PhysicsWorld::Actor>& actors = m_world->physics.actors();
    const auto held = std::ranges::find_if(actors, [&](const PhysicsWorld::Actor& actor) {
        return actor.moves() && actor.covers(point);
    });
    if (held == actors.end()) {
        return false;
    }
    b2MouseJointDef def;
    def.bodyA = std::ranges::find_if(actors, [](const PhysicsWorld::Actor& actor) {
                    return actor.body.isFixed();
                })->handle;
    def.bodyB = held->handle;
    def.collideConnected = true;
    def.target = toBox2d(point);
    def.maxForce = handForcePerMass * held->handle->GetMass();
    b2LinearStiffness(def.stiffness, def.damping, handFrequency, handDampingRatio, def.bodyA,
                      def.bodyB);
    m_world->physics.world().CreateJoint(&def);
    held->handle->SetAwake(true);
    return true;
}

void Simulation::dragTo(Vec2 point)
{
    if (b2MouseJoint* hand = m_world->hand()) {
        hand->SetTarget(toBox2d(point));
    }
}

void Simulation::release()
{
    if (b2MouseJoint* hand = m_world->hand()) {
        m_world->physics.world().DestroyJoint(hand);
    }
}

} // namespace topple::physics
