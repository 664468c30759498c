#include "app/render/play_art.h"

#include "app/render/creature_art.h"
#include "app/render/damage_art.h"
#include "app/render/scene_units.h"

#include <QPainter>

namespace topple::app {

void paintProjectile(QPainter& painter, const physics::Projectile& projectile,
                     const physics::RuleSet& rules, Lighting lighting)
{
    painter.save();
    painter.setTransform(toScene(projectile.pose), true);
    if (projectile.bird != nullptr) {
        paintBird(painter, projectile.bird->shape, projectile.bird->name, lighting);
    } else {
        paintEgg(painter, rules.egg.shape);
    }
    painter.restore();
}

void paintWear(QPainter& painter, const physics::Game& game, const physics::Body& body,
               const physics::ObjectState& state)
{
    const double wear = game.wearOf(body.object, state);
    if (wear <= 0) {
        return;
    }
    const QTransform scene = painter.worldTransform();
    painter.setWorldTransform(toScene(state.pose), true);
    if (game.level().objects[body.object].kind == physics::ObjectKind::Pig) {
        paintBruises(painter, body.shape, wear);
    } else {
        paintCracks(painter, body.shape, wear, body.object);
    }
    painter.setWorldTransform(scene);
}

} // namespace topple::app
