#include "physics/play/physics_world.h"

#include "physics/world/box2d_bridge.h"

#include <cmath>
#include <mutex>

namespace topple::physics {
namespace {

/// Box2D fills a global table at the first contact of a process, and does so without a lock.
void prepareContactTable()
{
    static std::once_flag once;
    std::call_once(once, [] {
        b2World world({0, 0});
        b2BodyDef def;
        def.type = b2_dynamicBody;
        const b2PolygonShape box = toBox2d(Shape{.width = 1, .height = 1}).front();
        world.CreateBody(&def)->CreateFixture(&box, 1);
        world.CreateBody(&def)->CreateFixture(&box, 1);
        world.Step(1, 1, 1);
    });
}

} // namespace

Pose PhysicsWorld::Actor::pose() const
{
    return {fromBox2d(handle->GetPosition()), toDegrees(handle->GetAngle())};
}

bool PhysicsWorld::Actor::covers(Vec2 point) const
{
    return isAnyPiece(*handle,
                      [&](const b2Fixture& piece) { return piece.TestPoint(toBox2d(point)); });
}

PhysicsWorld::PhysicsWorld(std::span<const Body> bodies, std::vector<ObjectState> states,
                           Interval extent, const RuleSet& rules)
    : m_rules(rules), m_extent(extent), m_velocityIterations(rules.world.velocityIterations),
      m_positionIterations(rules.world.positionIterations),
      m_world(toBox2d(Vec2{0, -rules.world.gravity})),
      m_graceSteps(static_cast<int>(std::lround(rules.impact.grace / rules.world.timeStep))),
      m_states(std::move(states))
{
    prepareContactTable();
    m_world.SetContinuousPhysics(rules.engine.continuousCollision);
    for (Body body : bodies) {
        if (body.object == Body::scenery) {
            add(body, {});
        } else if (const ObjectState& state = m_states[body.object]; state.alive) {
            body.pose = state.pose;
            Actor& actor = add(body, state.velocity);
            actor.handle->SetAngularVelocity(static_cast<float>(toRadians(state.spin)));
            actor.damage = state.damage;
            actor.collisions = state.collisions;
            actor.points = state.points;
        }
    }
    m_world.SetContactListener(this);
}

void PhysicsWorld::resume()
{
    // Box2D does not look for contacts among sleepers, so they are found before anything sleeps.
    m_world.SetContactListener(nullptr);
    m_world.Step(0, 1, 1);
    m_world.SetContactListener(this);
    for (const Actor& actor : m_actors) {
        if (actor.moves() && !m_states[actor.body.object].isAwake) {
            actor.handle->SetAwake(false);
        }
    }
}

void PhysicsWorld::setIterations(int velocity, int position)
{
    m_velocityIterations = velocity;
    m_positionIterations = position;
}

void PhysicsWorld::step()
{
    ++m_steps;
    m_justParted.clear();
    m_world.Step(static_cast<float>(m_rules.world.timeStep), m_velocityIterations,
                 m_positionIterations);
    dealBlows();
    removeTheDead();
}

PhysicsWorld::Actor& PhysicsWorld::add(const Body& body, Vec2 velocity, const BirdType* bird)
{
    b2BodyDef def;
    def.type = body.isFixed() ? b2_staticBody : b2_dynamicBody;
    def.position = toBox2d(body.pose.position);
    def.angle = static_cast<float>(toRadians(body.pose.rotation));
    def.linearVelocity = toBox2d(velocity);
    def.gravityScale = static_cast<float>(body.gravityScale);
    def.linearDamping = static_cast<float>(body.linearDamping);
    def.angularDamping = static_cast<float>(body.angularDamping);
    def.bullet = body.isSwept;
    def.userData.pointer = m_actors.size();

    b2FixtureDef fixture;
    fixture.friction = static_cast<float>(body.friction);
    fixture.restitution = static_cast<float>(body.bounce);
    fixture.density = static_cast<float>(body.mass / areaOf(body.shape));
    // Members of a negative group pass through each other.
    fixture.filter.groupIndex = body.layer == Layer::Ordinary ? 0 : -1;

    b2Body* handle = m_world.CreateBody(&def);
    const auto attach = [&](const b2Shape& piece) {
        fixture.shape = &piece;
        handle->CreateFixture(&fixture);
    };
    if (body.shape.circle) {
        b2CircleShape circle;
        circle.m_p = toBox2d(body.shape.circle->centre);
        circle.m_radius = static_cast<float>(body.shape.circle->radius);
        attach(circle);
    } else {
        std::ranges::for_each(toBox2d(body.shape, m_rules.engine), attach);
    }
    return m_actors.emplace_back(Actor{body, bird, handle});
}

void PhysicsWorld::remove(Actor& actor)
{
    if (actor.isProjectile()) {
        record({GameEvent::Kind::BirdSpent, actor.pose().position});
    } else {
        store(actor);
        m_states[actor.body.object].alive = false;
        record({GameEvent::Kind::Destroyed, actor.pose().position, actor.body.object});
    }
    m_world.DestroyBody(actor.handle);
    actor.handle = nullptr;
}

void PhysicsWorld::explodeAt(Vec2 centre, Explosive source)
{
    blast(centre, GameEvent::noObject, source);
    removeTheDead();
}

bool PhysicsWorld::isAsleep() const
{
    return std::ranges::none_of(
        m_actors, [](const Actor& actor) { return actor.moves() && actor.handle->IsAwake(); });
}

double PhysicsWorld::briskestMotion() const
{
    double briskest = 0;
    for (const Actor& actor : m_actors) {
        if (actor.moves() && !actor.isProjectile() && actor.handle->IsAwake()) {
            const double arm = std::max(actor.body.shape.width, actor.body.shape.height) / 2;
            briskest = std::max(briskest, actor.handle->GetLinearVelocity().Length() +
                                              arm * std::abs(actor.handle->GetAngularVelocity()));
        }
    }
    return briskest;
}

const std::vector<ObjectState>& PhysicsWorld::states() const
{
    for (const Actor& actor : m_actors) {
        if (actor.moves() && !actor.isProjectile()) {
            store(actor);
        }
    }
    return m_states;
}

void PhysicsWorld::store(const Actor& actor) const
{
    m_states[actor.body.object] = {.pose = actor.pose(),
                                   .isAwake = actor.handle->IsAwake(),
                                   .velocity = fromBox2d(actor.handle->GetLinearVelocity()),
                                   .spin = toDegrees(actor.handle->GetAngularVelocity()),
                                   .damage = actor.damage,
                                   .collisions = actor.collisions,
                                   .points = actor.points};
}

bool PhysicsWorld::hasLeftTheWorld(const Actor& actor) const
{
    // The second test catches what falls past the end of the ground in a very wide level.
    const Vec2 centre = fromBox2d(actor.handle->GetPosition());
    return (!m_extent.contains(centre.x) &&
            boundsOf(outlineOf(actor.body.shape, actor.pose())).x.overlap(m_extent) < 0) ||
           centre.y < m_rules.world.groundY - m_extent.length();
}

// Repeats, since one explosion can set off the next.
void PhysicsWorld::removeTheDead()
{
    for (bool exploded = true; exploded;) {
        exploded = false;
        for (Actor& actor : m_actors) {
            if (!actor.moves()) {
                continue;
            }
            const bool isBroken = actor.isProjectile()
                                      ? actor.body.explosive && actor.collisions > 0
                                      : actor.damage >= actor.body.life;
            if (isBroken || hasLeftTheWorld(actor)) {
                const Vec2 centre = actor.pose().position;
                remove(actor);
                if (actor.body.explosive) {
                    blast(centre, actor.body.object,
                          actor.isProjectile() ? Explosive::Egg : Explosive::Tnt);
                    exploded = true;
                }
            }
        }
    }
}

} // namespace topple::physics
