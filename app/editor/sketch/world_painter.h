#pragma once

#include "generator/building/building.h"

#include <QCoreApplication>
#include <QPolygonF>
#include <QRectF>

class QPainter;

namespace topple::app {

/// What of a level the sheet shows to draw by. It is not the level's objects.
struct SheetWorld {
    building::SheetFrame frame;
    physics::Vec2 slingshot;
    int width = 1;

    bool operator==(const SheetWorld&) const = default;
};

/// Paints the world under the ink: the ground, the slingshot, a bird for scale and how far birds
/// reach.
class WorldPainter {
    Q_DECLARE_TR_FUNCTIONS(WorldPainter)

public:
    /// `pixel` is the size of a screen pixel on the sheet.
    WorldPainter(const SheetWorld& world, const physics::RuleSet& rules, double pixel);

    /// The part of the sheet from the slingshot to where levels usually end.
    [[nodiscard]] QRectF usualArea() const;
    void paint(QPainter& painter, const QRectF& area) const;

private:
    /// The highest that a bird gets at each x, down to the ground.
    [[nodiscard]] QPolygonF reach() const;
    void paintReach(QPainter& painter, const QRectF& area) const;
    void paintGround(QPainter& painter, const QRectF& area) const;
    void paintSlingshotAndBird(QPainter& painter, const QRectF& area) const;

    SheetWorld m_world;
    const physics::RuleSet& m_rules;
    building::SheetMapping m_mapping;
    double m_pixel;
};

} // namespace topple::app
