#pragma once

#include "physics/world/rule_set.h"

#include <QRectF>

class QPainter;

namespace topple::app {

/// Sky, hills and ground over `area` of the scene.
void paintLandscape(QPainter& painter, const QRectF& area, const physics::RuleSet& rules);

/// The slingshot, with the level's birds in a queue behind it.
void paintSlingshotAndBirds(QPainter& painter, const physics::Level& level,
                            const physics::RuleSet& rules);

/// The part of the scene that paintSlingshotAndBirds() covers.
[[nodiscard]] QRectF slingshotAndBirdsArea(const physics::Level& level,
                                           const physics::RuleSet& rules);

} // namespace topple::app
