#include "generator/procedural/logic/gadgets.h"

#include "physics/world/body.h"

#include <cmath>
#include <numbers>

namespace topple::procedural::gadgets {
namespace {

using physics::Interval;
using physics::Vec2;

/// Of what a pane lies on.
constexpr double sillThickness = 0.12;

} // namespace

physics::LevelObject Part::at(Vec2 position) const
{
    return {.type = type, .material = material, .pose = {physics::tidied(position)}};
}

Interval pillarAfter(double shaft)
{
    return {shaft + shaftWidth / 2, shaft + shaftPitch - shaftWidth / 2};
}

void Builder::addRock(Interval x, Interval y)
{
    addSlab({{x.centre(), y.centre()}}, std::abs(x.length()), y.length());
}

void Builder::addSlab(const physics::Pose& pose, double width, double height)
{
    m_level.objects.push_back(
        {.kind = physics::ObjectKind::Platform,
         .pose = {physics::tidied(pose.position), physics::tidiedAngle(pose.rotation)},
         .scale =
             physics::tidied({width / m_rules.platform.width, height / m_rules.platform.height})});
}

void Builder::addPeak(Vec2 centre, double halfWidth)
{
    const double side = halfWidth * std::numbers::sqrt2;
    addSlab({centre, 45}, side, side);
}

void Builder::addVariable(Vec2 seat, double base)
{
    // The mouth of a shaft is narrower than the rest, so the ball then falls clear of both sides.
    constexpr Interval mouth{shaftPitch / 2 - 0.145, shaftPitch / 2 + 0.145};
    constexpr double halfGap = 0.08;        // Between the panes.
    constexpr Interval hutWall{0.22, 0.35}; // It keeps birds from the ball.
    constexpr double sillStart = 0.52;      // The ball passes here, and a bird does not.
    const double skin = m_rules.world.skin;
    const double paneTop = seat.y + skin + pane.height;
    const double rim = seat.y + rimHeight;

    const double shoulder = seat.y - 0.08 - mouth.low;
    addPeak({seat.x, shoulder}, mouth.low);
    addRock(Interval::around(seat.x, 2 * mouth.low), {base, shoulder});
    addPeak({seat.x, rim}, hutWall.high);
    addRock(Interval::around(seat.x, 2 * hutWall.high), {rim - hutWall.high, rim});
    const double reach = smallBall.width / 2 + skin / 3;
    m_level.objects.push_back(
        smallBall.at({seat.x, paneTop + std::sqrt(reach * reach - halfGap * halfGap)}));
    for (const double side : {-1, 1}) {
        const auto outward = [&](Interval span) { return span.scaled(side).shifted(seat.x); };
        m_level.objects.push_back(
            pane.at({seat.x + side * (halfGap + pane.width / 2), paneTop - pane.height / 2}));
        addRock(outward(hutWall), {paneTop + 2 * skin, rim});
        addRock(outward({sillStart, shaftPitch}), {seat.y - sillThickness, seat.y});
        addRock(outward({halfGap + pane.width + skin, shaftPitch}), {seat.y, rim});
        addRock(outward({mouth.high, shaftPitch}),
                {base - side * laneFall, seat.y - sillThickness});
    }
}

void Builder::addRamp(Vec2 crossing)
{
    constexpr double thickness = 0.25;
    const Interval x = pillarAfter(crossing.x);
    const Vec2 run{x.length(), -rampFall};
    const Vec2 along = run * (1 / run.length());
    // It starts so late that its lower corner stays out of the shaft.
    const double length = run.length() - thickness * rampFall / run.x;
    const Vec2 end{x.high, crossing.y - rampFall};
    addSlab({end - along * (length / 2) - along.perpendicular() * (thickness / 2),
             physics::toDegrees(std::atan2(run.y, run.x))},
            length, thickness);
    addRock({x.low, x.centre()}, {end.y, end.y + rampFall / 2});
}

void Builder::addCeiling(Vec2 crossing, double top)
{
    addRock(pillarAfter(crossing.x), {crossing.y + laneHeight, top});
}

void Builder::addLatch(Vec2 crossing, double top)
{
    const Interval x = pillarAfter(crossing.x);
    const Interval hatch = Interval{0.36, 1.2}.shifted(crossing.x);
    const double skin = m_rules.world.skin;
    const Interval sill = Interval{0, sillThickness}.shifted(crossing.y + laneHeight);
    const double paneLeft = crossing.x - shaftWidth / 2 + 0.02;
    const double paneTop = sill.high + skin + pane.height;
    const Interval niche{paneTop + 0.04, paneTop + largeBall.height + 0.06};

    m_level.objects.push_back(pane.at({paneLeft + pane.width / 2, paneTop - pane.height / 2}));
    m_level.objects.push_back(
        largeBall.at({hatch.centre(), paneTop + skin / 3 + largeBall.height / 2}));
    for (const Interval side : {Interval{x.low, hatch.low}, Interval{hatch.high, x.high}}) {
        addRock(side, sill);
        addRock(side, niche);
    }
    addRock({paneLeft + pane.width + 2 * skin, x.high}, {sill.high, niche.low});
    addRock(x, {niche.high, top});
}

void Builder::addPen(Vec2 lastCrossing, double bottom)
{
    constexpr double wallThickness = 0.4;
    const Interval x{pillarAfter(lastCrossing.x).high, lastCrossing.x + penReach};
    // A step keeps the balls from rolling back.
    const double floor = lastCrossing.y - rampFall - 0.1;
    const double ceiling = lastCrossing.y + laneHeight;
    addRock(x, {bottom, floor});
    addRock({x.high - wallThickness, x.high}, {floor, ceiling});

    physics::LevelObject pig{.kind = physics::ObjectKind::Pig, .type = pigType};
    pig.pose.position = physics::tidied(physics::positionOnFoot(
        physics::shapeOf(pig, m_rules), {x.high - 2 * wallThickness, floor + m_rules.world.skin}));
    m_level.objects.push_back(pig);
}

} // namespace topple::procedural::gadgets
