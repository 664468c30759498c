#pragma once

#include "app/render/lighting.h"
#include "physics/world/shape.h"

#include <string_view>

class QPainter;

namespace topple::app {

// These paint about the creature's centre, in scene units.

void paintPig(QPainter& painter, const physics::Shape& shape);
/// The colour is taken from the type's name, and each of the game's five has its own crest.
/// At dusk a dark bird gets a pale rim.
void paintBird(QPainter& painter, const physics::Shape& shape, std::string_view type,
               Lighting lighting = Lighting::Day);
void paintEgg(QPainter& painter, const physics::Shape& shape);

} // namespace topple::app
