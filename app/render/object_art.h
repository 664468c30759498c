#pragma once

#include "app/render/lighting.h"
#include "physics/world/rule_set.h"

class QPainter;

namespace topple::app {

/// Paints an object about its centre, unrotated, in scene units.
void paintObject(QPainter& painter, const physics::LevelObject& object,
                 const physics::RuleSet& rules, Lighting lighting = Lighting::Day);

} // namespace topple::app
