// The pieces of a logic level. A small ball falls down the shaft of a literal, and frees a large
// one in the lane of each clause that has the literal. Sizes keep them apart: no bird fits into a
// shaft, and no large ball does.
#pragma once

#include "physics/world/rule_set.h"

#include <array>

namespace topple::procedural::gadgets {

struct Part {
    const char* type;
    const char* material;
    double width = 0;
    double height = 0;
    bool isBall = false;

    [[nodiscard]] physics::LevelObject at(physics::Vec2 position) const;
};

inline constexpr Part smallBall{"CircleSmall", "stone", 0.25, 0.25, true};
inline constexpr Part largeBall{"Circle", "stone", 0.75, 0.75, true};
inline constexpr Part pane{"RectMedium", "ice", 1.68, 0.22};
inline constexpr std::array parts{smallBall, largeBall, pane};
inline constexpr const char* pigType = "BasicSmall";
inline constexpr const char* birdType = "BirdRed";

inline constexpr double shaftWidth = 0.38;
/// From shaft to shaft, which leaves room for a pane.
inline constexpr double shaftPitch = 1.85;
/// From lane to lane, which leaves room for a latch.
inline constexpr double lanePitch = 2.75;
inline constexpr double laneHeight = 1.05;
/// A lane falls this far between two shafts.
inline constexpr double rampFall = 0.42;
/// And this far from shaft to shaft: the rest is the paper's drop, over which a ball leaps a shaft.
inline constexpr double laneFall = rampFall + 0.2;
/// From the top of the pillar between the first variable's shafts up to the panes.
inline constexpr double variableHeight = 2.02;
/// Of the walls round a variable's entrances.
inline constexpr double rimHeight = 0.9;
/// From the middle of a variable to that of each entrance.
inline constexpr double entranceOffset = 1.06;
/// From the last shaft to the end of the machine. A pen holds the balls of three literals.
inline constexpr double penReach = shaftPitch + 2;

/// Adds gadgets to a level. A `crossing` is where the middle of a shaft meets the height at which
/// a lane goes on to its right.
class Builder {
public:
    Builder(physics::Level& level, const physics::RuleSet& rules) : m_level(level), m_rules(rules)
    {
    }

    void addRock(physics::Interval x, physics::Interval y);
    /// A small ball between two panes. It falls to the side whose pane a bird breaks. `seat` is
    /// midway between the panes' lower edges, and `base` is the top of the pillar below it.
    void addVariable(physics::Vec2 seat, double base);
    /// The lane's floor up to the next shaft. With the drop after it, this is the crossover.
    void addRamp(physics::Vec2 crossing);
    /// The lane's ceiling up to the next shaft, as rock that reaches up to `top`.
    void addCeiling(physics::Vec2 crossing, double top);
    /// The same with a large ball in it, on a pane that juts across the shaft.
    void addLatch(physics::Vec2 crossing, double top);
    /// The end of a lane, with the clause's pig. Its floor reaches down to `bottom`.
    void addPen(physics::Vec2 lastCrossing, double bottom);

private:
    void addSlab(const physics::Pose& pose, double width, double height);
    /// A square on its corner, on which nothing stays.
    void addPeak(physics::Vec2 centre, double halfWidth);

    physics::Level& m_level;
    const physics::RuleSet& m_rules;
};

/// What lies between the shaft at this x and the next.
[[nodiscard]] physics::Interval pillarAfter(double shaft);

} // namespace topple::procedural::gadgets
