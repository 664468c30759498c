#include "generator/procedural/logic/logic_level.h"

#include "generator/procedural/logic/gadgets.h"
#include "physics/play/ballistics.h"

#include <cmath>

namespace topple::procedural {
namespace {

/// Where the gadgets of a formula go. The shafts run down from the variables, first that for true
/// and then that for false. The lanes cross them from left to right, the first clause's on top.
class MachinePlan {
public:
    static constexpr double left = -8.5;
    static constexpr int levelWidth = 2;

    MachinePlan(const Formula& formula, const physics::RuleSet& rules)
        : m_shafts(2 * static_cast<int>(formula.variables.size())),
          m_lanes(static_cast<int>(formula.clauses.size())), m_ground(rules.world.groundY)
    {
    }

    [[nodiscard]] int shafts() const { return m_shafts; }
    [[nodiscard]] int lanes() const { return m_lanes; }
    [[nodiscard]] double ground() const { return m_ground; }
    [[nodiscard]] double right() const { return crossing(m_shafts - 1, 0).x + gadgets::penReach; }

    [[nodiscard]] physics::Vec2 crossing(int shaft, int lane) const
    {
        constexpr double lowestCrossing = 0.8;
        return {left + gadgets::shaftPitch * (shaft + 0.5),
                m_ground + lowestCrossing + gadgets::laneFall * (m_shafts - 1 - shaft) +
                    gadgets::lanePitch * (m_lanes - 1 - lane)};
    }
    /// Of the pillar that follows the shaft.
    [[nodiscard]] double pillarTop(int shaft) const
    {
        return crossing(shaft, -1).y - gadgets::rampFall;
    }
    [[nodiscard]] physics::Vec2 seatOf(int variable) const
    {
        return {left + gadgets::shaftPitch * (2 * variable + 1),
                pillarTop(0) + gadgets::variableHeight};
    }
    /// It takes one of a few heights, by which a rule set can tell these levels.
    [[nodiscard]] physics::Vec2 slingshot() const
    {
        constexpr double storey = 4;
        return {-12.25, storey * std::ceil(seatOf(0).y / storey)};
    }

private:
    int m_shafts;
    int m_lanes;
    double m_ground;
};

/// What lies between a shaft and the next: rock, with a gap for each lane that has begun.
void addPillar(int shaft, const Formula& formula, const MachinePlan& plan,
               gadgets::Builder& builder)
{
    const auto shaftOf = [](Literal it) { return 2 * it.variable + (it.isNegated ? 1 : 0); };
    double top = plan.pillarTop(shaft);
    for (int lane = 0; lane < plan.lanes(); ++lane) {
        const std::vector<Literal>& literals = formula.clauses[lane].literals;
        if (std::ranges::all_of(literals, [&](Literal it) { return shaftOf(it) > shaft; })) {
            continue;
        }
        const physics::Vec2 crossing = plan.crossing(shaft, lane);
        if (std::ranges::count(literals, shaft, shaftOf) > 0) {
            builder.addLatch(crossing, top);
        } else {
            builder.addCeiling(crossing, top);
        }
        builder.addRamp(crossing);
        top = crossing.y - gadgets::rampFall;
    }
    builder.addRock(gadgets::pillarAfter(plan.crossing(shaft, 0).x), {plan.ground(), top});
}

void addPens(const MachinePlan& plan, gadgets::Builder& builder)
{
    const int last = plan.shafts() - 1;
    const auto ceilingOf = [&](int lane) {
        return lane < plan.lanes() ? plan.crossing(last, lane).y + gadgets::laneHeight
                                   : plan.ground();
    };
    builder.addRock({gadgets::pillarAfter(plan.crossing(last, 0).x).high, plan.right()},
                    {ceilingOf(0), plan.pillarTop(last)});
    for (int lane = 0; lane < plan.lanes(); ++lane) {
        builder.addPen(plan.crossing(last, lane), ceilingOf(lane + 1));
    }
}

physics::Camera cameraOver(const physics::Box& scene)
{
    constexpr double screenAspect = 16.0 / 9;
    const double width = std::ceil(std::max(scene.width(), scene.height() * screenAspect));
    return {physics::tidied(scene.centre()), width, width + 10};
}

/// A lob of about this angle drops into an entrance, and its range hardly depends on the angle.
std::optional<physics::Shot> lobInto(physics::Vec2 entrance, const physics::Ballistics& ballistics)
{
    constexpr double flattestAngle = 55;
    constexpr int powers = 200;
    for (int power = 1; power <= powers; ++power) {
        const auto shot = ballistics.aimAt(entrance, physics::Arc::High, 1.0 * power / powers);
        if (shot && shot->angle >= flattestAngle) {
            return shot;
        }
    }
    return std::nullopt;
}

} // namespace

physics::Level logicLevelOf(const Formula& formula, const physics::RuleSet& rules)
{
    const MachinePlan plan(formula, rules);
    physics::Level level{.width = MachinePlan::levelWidth, .slingshot = plan.slingshot()};
    gadgets::Builder builder(level, rules);
    for (int variable = 0; variable < std::ssize(formula.variables); ++variable) {
        level.birds.push_back({gadgets::birdType});
        builder.addVariable(plan.seatOf(variable), plan.pillarTop(2 * variable));
    }
    builder.addRock({MachinePlan::left, plan.crossing(0, 0).x - gadgets::shaftWidth / 2},
                    {plan.ground(), plan.pillarTop(-1)});
    for (int shaft = 0; shaft < plan.shafts(); ++shaft) {
        addPillar(shaft, formula, plan, builder);
    }
    addPens(plan, builder);

    const physics::Box ledge =
        physics::Box{{-4.6, 0.6}, {-0.5, 0}}.shifted(level.slingshot - physics::Vec2{0, 1});
    builder.addRock(ledge.x, ledge.y);
    constexpr double headroom = 3;
    level.camera = cameraOver(
        physics::Box{{ledge.x.low, plan.right()}, {plan.ground(), level.slingshot.y + headroom}}
            .grown(1));
    level.setAllPinned(true);
    return level;
}

std::optional<physics::Shots> shotsThatAssign(const Assignment& assignment, const Formula& formula,
                                              const physics::RuleSet& rules)
{
    const MachinePlan plan(formula, rules);
    const physics::Ballistics ballistics(plan.slingshot(), rules);
    physics::Shots shots;
    for (int variable = 0; variable < std::ssize(assignment); ++variable) {
        const physics::Vec2 entrance{(assignment[variable] ? -1 : 1) * gadgets::entranceOffset,
                                     gadgets::rimHeight};
        const auto shot = lobInto(plan.seatOf(variable) + entrance, ballistics);
        if (!shot) {
            return std::nullopt;
        }
        shots.push_back(*shot);
    }
    return shots;
}

} // namespace topple::procedural
