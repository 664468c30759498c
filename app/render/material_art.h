#pragma once

#include "app/render/lighting.h"
#include "physics/world/shape.h"

#include <QColor>

#include <string_view>

class QPainter;

namespace topple::app {

// These paint about the object's centre, in scene units.

/// Wood has grain, stone has pits and ice has glints, so that they differ without colour too.
/// A material of any other name gets stripes, and a colour that follows from its name.
void paintBlock(QPainter& painter, const physics::Shape& shape, std::string_view material);
void paintPlatform(QPainter& painter, const physics::Shape& shape,
                   Lighting lighting = Lighting::Day);
void paintTnt(QPainter& painter, const physics::Shape& shape);

[[nodiscard]] QColor materialColour(std::string_view material);
/// A colour that is always the same for one name.
[[nodiscard]] QColor colourFromName(std::string_view name);

} // namespace topple::app
