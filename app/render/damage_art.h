#pragma once

#include "physics/world/shape.h"

class QPainter;

namespace topple::app {

// These paint over an object, about its centre, in scene units. `wear` is the share of its life
// that it has lost.

/// Cracks that grow in from the edges. `variant` gives each object its own.
void paintCracks(QPainter& painter, const physics::Shape& shape, double wear, int variant);
/// A black eye, and then a plaster.
void paintBruises(QPainter& painter, const physics::Shape& shape, double wear);

} // namespace topple::app
