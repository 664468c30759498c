// What a game in progress shows beyond its level.
#pragma once

#include "app/render/lighting.h"
#include "physics/play/turn.h"

class QPainter;

namespace topple::app {

// The painter must be set up for the scene.

void paintProjectile(QPainter& painter, const physics::Projectile& projectile,
                     const physics::RuleSet& rules, Lighting lighting = Lighting::Day);
/// Cracks or bruises over the body of one of the game's objects.
void paintWear(QPainter& painter, const physics::Game& game, const physics::Body& body,
               const physics::ObjectState& state);

} // namespace topple::app
