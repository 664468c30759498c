#include "physics/play/stability_score.h"

#include "physics/play/simulation.h"

#include <cmath>

namespace topple::physics {

std::vector<ObjectState> statesWhenScored(const Level& level, const RuleSet& rules,
                                          const std::stop_token& stop)
{
    constexpr double seconds = 10;
    Simulation simulation(level, rules);
    for (long steps = std::lround(seconds / rules.world.timeStep);
         steps > 0 && !simulation.isAsleep() && !stop.stop_requested(); --steps) {
        simulation.step();
    }
    return simulation.states();
}

StabilityScore scoreStability(const Level& level, const RuleSet& rules, const std::stop_token& stop)
{
    constexpr double leastMove = 0.1;
    const std::vector<ObjectState> states = statesWhenScored(level, rules, stop);
    StabilityScore score;
    for (std::size_t index = 0; index < level.objects.size(); ++index) {
        const LevelObject& object = level.objects[index];
        if (object.kind != ObjectKind::Platform && object.kind != ObjectKind::Foreign) {
            ++score.objects;
            const Vec2 move = states[index].pose.position - object.pose.position;
            score.moved += move.length() >= leastMove ? 1 : 0;
        }
    }
    return score;
}

} // namespace topple::physics
