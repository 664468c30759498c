#include "physics/play/motion.h"

#include "physics/play/simulation.h"

namespace topple::physics {

std::vector<Motion> measureMotion(const Level& level, const RuleSet& rules, double seconds,
                                  const std::stop_token& stop)
{
    constexpr double samplesPerSecond = 10;
    const int samples = std::max(1, static_cast<int>(std::lround(seconds * samplesPerSecond)));
    std::vector<Motion> motions(level.objects.size());
    Simulation simulation(level, rules);
    for (int sample = 1; sample <= samples && !stop.stop_requested(); ++sample) {
        while (simulation.time() < sample / samplesPerSecond - 1e-9) {
            simulation.step();
        }
        const std::vector<ObjectState>& states = simulation.states();
        for (std::size_t object = 0; object < motions.size(); ++object) {
            const ObjectState& now = states[object];
            Motion& motion = motions[object];
            const double moved = (now.pose.position - level.objects[object].pose.position).length();
            motion = {motion.meanSpeed + (now.alive ? now.velocity.length() / samples : 0),
                      now.collisions, now.pose.rotation, std::max(motion.furthest, moved),
                      !now.alive};
        }
        if (simulation.isAsleep()) {
            break;
        }
    }
    return motions;
}

} // namespace topple::physics
