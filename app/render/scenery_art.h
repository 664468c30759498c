#pragma once

#include "app/render/lighting.h"
#include "physics/world/rule_set.h"

#include <QRectF>

#include <optional>

class QPainter;

namespace topple::app {

/// Sky, hills and ground over `area` of the scene.
void paintLandscape(QPainter& painter, const QRectF& area, const physics::RuleSet& rules,
                    Lighting lighting = Lighting::Day);

/// Shades what lies beyond the world, where bodies die.
void paintWorldEdges(QPainter& painter, const QRectF& area, const physics::Level& level,
                     const physics::RuleSet& rules, Lighting lighting = Lighting::Day);

/// With the band drawn to `pouch`, or slack.
void paintSlingshot(QPainter& painter, physics::Vec2 slingshot, const physics::RuleSet& rules,
                    std::optional<physics::Vec2> pouch = {}, Lighting lighting = Lighting::Day);
/// The birds that wait behind the slingshot when the first `gone` have left.
void paintBirdQueue(QPainter& painter, const physics::Level& level, const physics::RuleSet& rules,
                    std::size_t gone = 0, Lighting lighting = Lighting::Day);
/// The slingshot, with the level's birds in a queue behind it.
void paintSlingshotAndBirds(QPainter& painter, const physics::Level& level,
                            const physics::RuleSet& rules, Lighting lighting = Lighting::Day);

/// The part of the scene that paintSlingshotAndBirds() covers.
[[nodiscard]] QRectF slingshotAndBirdsArea(const physics::Level& level,
                                           const physics::RuleSet& rules);

} // namespace topple::app
