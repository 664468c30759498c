#include "physics/play/simulation.h"

#include "physics/world/body.h"
#include "physics/world/box2d_bridge.h"

#include <box2d/box2d.h>

#include <mutex>

namespace topple::physics {
namespace {

/// The hand is strong enough to pull a block from under a tower, and damped not to whip it.
constexpr float handForcePerMass = 400;
constexpr float handFrequency = 5; // Hz
constexpr float handDampingRatio = 0.9F;
/// Keeps an explosion finite for a body at its very centre.
constexpr double nearestBlastDistance = 0.05;

/// Box2D fills a global table at the first contact of a process, and does so without a lock.
void prepareContactTable()
{
    static std::once_flag once;
    std::call_once(once, [] {
        b2World world({0, 0});
        b2BodyDef def;
        def.type = b2_dynamicBody;
        const b2PolygonShape box = toBox2d(Shape{.width = 1, .height = 1});
        world.CreateBody(&def)->CreateFixture(&box, 1);
        world.CreateBody(&def)->CreateFixture(&box, 1);
        world.Step(1, 1, 1);
    });
}

} // namespace

class Simulation::World final : public b2ContactListener {
public:
    World(const Level& level, const RuleSet& rules)
        : m_rules(rules.world), m_explosion(rules.explosion), m_extent(extentOf(level, rules)),
          m_world(toBox2d(Vec2{0, -rules.world.gravity}))
    {
        prepareContactTable();
        for (const LevelObject& object : level.objects) {
            m_states.push_back({.pose = object.pose});
        }
        for (const Body& body : bodiesOf(level, rules)) {
            m_actors.push_back({body, createBody(body)});
        }
        m_world.SetContactListener(this);
    }

    void step()
    {
        m_world.Step(static_cast<float>(m_rules.timeStep), m_rules.velocityIterations,
                     m_rules.positionIterations);
        ++m_steps;
        for (Actor& actor : m_actors) {
            if (actor.moves()) {
                actor.body.pose = {fromBox2d(actor.handle->GetPosition()),
                                   toDegrees(actor.handle->GetAngle())};
                m_states[actor.body.object].pose = actor.body.pose;
            }
        }
        removeTheDead();
    }

    [[nodiscard]] double time() const { return m_steps * m_rules.timeStep; }
    [[nodiscard]] const std::vector<ObjectState>& states() const { return m_states; }

    [[nodiscard]] bool isAsleep() const
    {
        return std::ranges::none_of(
            m_actors, [](const Actor& actor) { return actor.moves() && actor.handle->IsAwake(); });
    }

    bool grab(Vec2 point)
    {
        release();
        const auto held = std::ranges::find_if(m_actors, [&](const Actor& actor) {
            return actor.moves() && actor.handle->GetFixtureList()->TestPoint(toBox2d(point));
        });
        if (held == m_actors.end()) {
            return false;
        }
        b2MouseJointDef def;
        def.bodyA = m_actors.back().handle;
        def.bodyB = held->handle;
        def.collideConnected = true;
        def.target = toBox2d(point);
        def.maxForce = handForcePerMass * held->handle->GetMass();
        b2LinearStiffness(def.stiffness, def.damping, handFrequency, handDampingRatio, def.bodyA,
                          def.bodyB);
        m_hand = dynamic_cast<b2MouseJoint*>(m_world.CreateJoint(&def));
        held->handle->SetAwake(true);
        return true;
    }

    void dragTo(Vec2 point)
    {
        if (m_hand != nullptr) {
            m_hand->SetTarget(toBox2d(point));
        }
    }

    void release()
    {
        if (m_hand != nullptr) {
            m_world.DestroyJoint(m_hand);
            m_hand = nullptr;
        }
    }

    void BeginContact(b2Contact* contact) override
    {
        b2Body* first = contact->GetFixtureA()->GetBody();
        b2Body* second = contact->GetFixtureB()->GetBody();
        const double speed = (first->GetLinearVelocity() - second->GetLinearVelocity()).Length();
        m_actors[first->GetUserData().pointer].body.life -= speed;
        m_actors[second->GetUserData().pointer].body.life -= speed;
    }

private:
    struct Actor {
        Body body;
        b2Body* handle = nullptr; ///< Null once it has died.

        [[nodiscard]] bool moves() const { return handle != nullptr && !body.isFixed(); }
    };

    b2Body* createBody(const Body& body)
    {
        b2BodyDef def;
        def.type = body.isFixed() ? b2_staticBody : b2_dynamicBody;
        def.position = toBox2d(body.pose.position);
        def.angle = static_cast<float>(toRadians(body.pose.rotation));
        def.gravityScale = static_cast<float>(body.gravityScale);
        def.linearDamping = static_cast<float>(body.linearDamping);
        def.angularDamping = static_cast<float>(m_rules.angularDamping);
        def.userData.pointer = m_actors.size();

        const b2PolygonShape polygon = toBox2d(body.shape);
        b2FixtureDef fixture;
        fixture.shape = &polygon;
        fixture.friction = static_cast<float>(body.friction);
        fixture.density = static_cast<float>(body.mass / areaOf(outlineOf(body.shape)));

        b2Body* handle = m_world.CreateBody(&def);
        handle->CreateFixture(&fixture);
        return handle;
    }

    [[nodiscard]] bool hasLeftTheWorld(const Actor& actor) const
    {
        // The second test catches what falls past the end of the ground in a very wide level.
        const Vec2 centre = actor.body.pose.position;
        return (!m_extent.contains(centre.x) &&
                boundsOf(actor.body.outline()).x.overlap(m_extent) < 0) ||
               centre.y < m_rules.groundY - m_extent.length();
    }

    /// Repeats, since one explosion can set off the next.
    void removeTheDead()
    {
        for (bool exploded = true; exploded;) {
            exploded = false;
            for (Actor& actor : m_actors) {
                if (actor.moves() && (actor.body.life <= 0 || hasLeftTheWorld(actor))) {
                    remove(actor);
                    if (actor.body.explosive) {
                        explodeAt(actor.body.pose.position);
                        exploded = true;
                    }
                }
            }
        }
    }

    void remove(Actor& actor)
    {
        if (m_hand != nullptr && m_hand->GetBodyB() == actor.handle) {
            release();
        }
        m_world.DestroyBody(actor.handle);
        actor.handle = nullptr;
        m_states[actor.body.object].alive = false;
    }

    void explodeAt(Vec2 centre)
    {
        b2CircleShape blast;
        blast.m_radius = static_cast<float>(m_explosion.radius);
        const b2Transform blastPose = toBox2d(Pose{.position = centre});
        for (Actor& actor : m_actors) {
            if (!actor.moves() ||
                !b2TestOverlap(&blast, 0, actor.handle->GetFixtureList()->GetShape(), 0, blastPose,
                               actor.handle->GetTransform())) {
                continue;
            }
            const Vec2 away = actor.body.pose.position - centre;
            const double distance = std::max(away.length(), nearestBlastDistance);
            actor.body.life -= m_explosion.damage / distance;
            actor.handle->ApplyLinearImpulseToCenter(
                toBox2d(away * (m_explosion.impulse / (distance * distance))), true);
        }
    }

    WorldRules m_rules;
    ExplosionRules m_explosion;
    Interval m_extent;
    b2World m_world;
    std::vector<Actor> m_actors;
    std::vector<ObjectState> m_states;
    b2MouseJoint* m_hand = nullptr;
    int m_steps = 0;
};

Simulation::Simulation(const Level& level, const RuleSet& rules)
    : m_world(std::make_unique<World>(level, rules))
{
}

Simulation::~Simulation() = default;

void Simulation::step()
{
    m_world->step();
}

double Simulation::time() const
{
    return m_world->time();
}

bool Simulation::isAsleep() const
{
    return m_world->isAsleep();
}

const std::vector<ObjectState>& Simulation::states() const
{
    return m_world->states();
}

bool Simulation::grab(Vec2 point)
{
    return m_world->grab(point);
}

void Simulation::dragTo(Vec2 point)
{
    m_world->dragTo(point);
}

void Simulation::release()
{
    m_world->release();
}

} // namespace topple::physics
