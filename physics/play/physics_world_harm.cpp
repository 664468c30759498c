// The part of PhysicsWorld that turns contacts and explosions into damage.
#include "physics/play/physics_world.h"
#include "physics/world/box2d_bridge.h"
#include "physics/world/damage.h"

#include <algorithm>

namespace topple::physics {
namespace {

/// Keeps an explosion finite for a body at its very centre.
constexpr double nearestBlastDistance = 0.05;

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

void PhysicsWorld::BeginContact(b2Contact* contact)
{
    Actor& first = m_actors[contact->GetFixtureA()->GetBody()->GetUserData().pointer];
    Actor& second = m_actors[contact->GetFixtureB()->GetBody()->GetUserData().pointer];
    // Two objects collide once, also where one rolls from one of its pieces onto the next.
    if ((hasSeveralPieces(first.handle) || hasSeveralPieces(second.handle)) &&
        (touchElsewhere(*contact) || std::ranges::count(m_justParted, pairOf(*contact)) > 0)) {
        return;
    }
    const b2Vec2 approach = second.handle->GetLinearVelocity() - first.handle->GetLinearVelocity();
    hit(first, second, approach);
    hit(second, first, -approach);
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

void PhysicsWorld::hit(Actor& struck, const Actor& striker, b2Vec2 approach)
{
    if (struck.collisions++ == 0) {
        struck.firstContactStep = m_steps;
    }
    if (struck.moves() && !struck.isProjectile()) {
        m_blows.push_back({&struck, &striker, approach});
    }
    if (striker.isProjectile()) {
        record({GameEvent::Kind::Strike, striker.pose().position, struck.body.object,
                approach.Length()});
    }
}

// Unity reports a contact after its step, so the game sees the velocities that the blow has left.
// A striker that still gains on the body brings its own mass, and one that bounced off does not.
double PhysicsWorld::massBehind(const Blow& blow) const
{
    const Body& striker = blow.striker->body;
    const bool isGround = striker.object == Body::scenery && striker.isFixed();
    const b2Vec2 gain =
        blow.striker->handle->GetLinearVelocity() - blow.struck->handle->GetLinearVelocity();
    if (isGround || b2Dot(gain, blow.approach) <= 0) {
        return blow.struck->body.mass;
    }
    return striker.isFixed() ? m_rules.impact.platformMass : striker.mass;
}

void PhysicsWorld::dealBlows()
{
    for (const Blow& blow : m_blows) {
        Actor& struck = *blow.struck;
        const BirdType* bird = blow.striker->bird;
        const double damage =
            damageOf({blow.approach.Length(), massBehind(blow), bird}, struck.body, m_rules);
        hurt(struck, damage);
        if (bird != nullptr) {
            struck.points += pointsForHit(damage, struck.body.life - struck.damage, m_rules);
        }
    }
    m_blows.clear();
}

void PhysicsWorld::hurt(Actor& actor, double damage) const
{
    if (m_steps > m_graceSteps) {
        actor.damage += damage;
    }
}

void PhysicsWorld::blast(Vec2 centre, int object, Explosive source)
{
    const ExplosionRules explosion = m_rules.explosionOf(source);
    record({.kind = GameEvent::Kind::Explosion,
            .place = centre,
            .object = object,
            .radius = explosion.radius});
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
        hurt(actor, weakened(explosion.damage, distance, explosion));
        actor.handle->ApplyLinearImpulseToCenter(
            toBox2d(away * (weakened(explosion.impulse, distance, explosion) / distance)), true);
    }
}

} // namespace topple::physics
