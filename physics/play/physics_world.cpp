#include "physics/play/physics_world.h"

#include "physics/world/box2d_bridge.h"

#include <mutex>

namespace topple::physics {
namespace {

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
        const b2PolygonShape box = toBox2d(Shape{.width = 1, .height = 1}).front();
        world.CreateBody(&def)->CreateFixture(&box, 1);
        world.CreateBody(&def)->CreateFixture(&box, 1);
        world.Step(1, 1, 1);
    });
}

template <typename Test>
bool isAnyPiece(const b2Body& body, Test test)
{
    for (const b2Fixture* piece = body.GetFixtureList(); piece != nullptr;
         piece = piece->GetNext()) {
        if (test(*piece)) {
            return true;
        }
    }
    return false;
}

bool hasSeveralPieces(const b2Body* body)
{
    return body->GetFixtureList()->GetNext() != nullptr;
}

/// Whether the contact's two bodies also touch with other pieces.
bool touchElsewhere(const b2Contact& contact)
{
    const b2Body* body = contact.GetFixtureA()->GetBody();
    const b2Body* other = contact.GetFixtureB()->GetBody();
    // The ground's list of contacts is long.
    if (body->GetType() == b2_staticBody) {
        std::swap(body, other);
    }
    for (const b2ContactEdge* edge = body->GetContactList(); edge != nullptr; edge = edge->next) {
        if (edge->other == other && edge->contact != &contact && edge->contact->IsTouching()) {
            return true;
        }
    }
    return false;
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
      m_world(toBox2d(Vec2{0, -rules.world.gravity})), m_states(std::move(states))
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
    removeTheDead();
}

PhysicsWorld::Actor& PhysicsWorld::add(const Body& body, Vec2 velocity, const BirdType* bird)
{
    const double usualDamping = m_rules.world.angularDamping;
    b2BodyDef def;
    def.type = body.isFixed() ? b2_staticBody : b2_dynamicBody;
    def.position = toBox2d(body.pose.position);
    def.angle = static_cast<float>(toRadians(body.pose.rotation));
    def.linearVelocity = toBox2d(velocity);
    def.gravityScale = static_cast<float>(body.gravityScale);
    def.linearDamping = static_cast<float>(body.linearDamping);
    def.angularDamping = static_cast<float>(
        bird != nullptr ? bird->angularDamping.value_or(usualDamping) : usualDamping);
    def.userData.pointer = m_actors.size();

    b2FixtureDef fixture;
    fixture.friction = static_cast<float>(body.friction);
    fixture.density = static_cast<float>(body.mass / areaOf(body.shape));
    // Members of a negative group pass through each other.
    fixture.filter.groupIndex = body.layer == Layer::Ordinary ? 0 : -1;

    b2Body* handle = m_world.CreateBody(&def);
    for (const b2PolygonShape& piece : toBox2d(body.shape, m_rules.engine)) {
        fixture.shape = &piece;
        handle->CreateFixture(&fixture);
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

void PhysicsWorld::explodeAt(Vec2 centre)
{
    blast(centre, GameEvent::noObject);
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
                                   .collisions = actor.collisions};
}

void PhysicsWorld::BeginContact(b2Contact* contact)
{
    Actor& first = m_actors[contact->GetFixtureA()->GetBody()->GetUserData().pointer];
    Actor& second = m_actors[contact->GetFixtureB()->GetBody()->GetUserData().pointer];
    // Two objects collide once, also where one rolls from one of its pieces onto the next.
    if ((hasSeveralPieces(first.handle) || hasSeveralPieces(second.handle)) &&
        (touchElsewhere(*contact) || std::ranges::count(m_justParted, pairOf(*contact)) > 0)) {
        return;
    }
    const double speed =
        (first.handle->GetLinearVelocity() - second.handle->GetLinearVelocity()).Length();
    hit(first, second, speed);
    hit(second, first, speed);
}

void PhysicsWorld::EndContact(b2Contact* contact)
{
    m_justParted.push_back(pairOf(*contact));
}

PhysicsWorld::ActorPair PhysicsWorld::pairOf(b2Contact& contact)
{
    return std::minmax(contact.GetFixtureA()->GetBody()->GetUserData().pointer,
                       contact.GetFixtureB()->GetBody()->GetUserData().pointer);
}

void PhysicsWorld::hit(Actor& struck, const Actor& striker, double speed)
{
    if (struck.collisions++ == 0) {
        struck.firstContactStep = m_steps;
    }
    struck.damage +=
        speed *
        (striker.bird != nullptr ? m_rules.damageFactor(*striker.bird, struck.body.material) : 1);
    if (striker.isProjectile()) {
        record({GameEvent::Kind::Strike, striker.pose().position, struck.body.object, speed});
    }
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
                    blast(centre, actor.body.object);
                    exploded = true;
                }
            }
        }
    }
}

void PhysicsWorld::blast(Vec2 centre, int object)
{
    record({GameEvent::Kind::Explosion, centre, object});
    const ExplosionRules& explosion = m_rules.explosion;
    b2CircleShape circle;
    circle.m_radius = static_cast<float>(explosion.radius);
    const b2Transform circlePose = toBox2d(Pose{.position = centre});
    const auto isReached = [&](const b2Fixture& piece) {
        return b2TestOverlap(&circle, 0, piece.GetShape(), 0, circlePose,
                             piece.GetBody()->GetTransform());
    };
    for (Actor& actor : m_actors) {
        if (!actor.moves() || actor.bird != nullptr || !isAnyPiece(*actor.handle, isReached)) {
            continue;
        }
        const Vec2 away = actor.pose().position - centre;
        const double distance = std::max(away.length(), nearestBlastDistance);
        actor.damage += explosion.damage / distance;
        actor.handle->ApplyLinearImpulseToCenter(
            toBox2d(away * (explosion.impulse / (distance * distance))), true);
    }
}

} // namespace topple::physics
