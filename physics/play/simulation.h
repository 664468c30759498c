#pragma once

#include "physics/play/object_state.h"
#include "physics/world/rule_set.h"

#include <memory>
#include <vector>

namespace topple::physics {

/// One for each of Level::objects, before the first step.
[[nodiscard]] std::vector<ObjectState> statesAtLoad(const Level& level);

/// A level in motion under the game's physics, with its damage and explosions.
/// The same calls always give the same states. Each thread needs its own simulation.
class Simulation {
public:
    Simulation(const Level& level, const RuleSet& rules);
    ~Simulation();
    Simulation(const Simulation&) = delete;
    Simulation& operator=(const Simulation&) = delete;

    /// Advances by the rule set's time step.
    void step();

    /// Seconds simulated so far.
    [[nodiscard]] double time() const;
    [[nodiscard]] bool isAsleep() const;
    /// One state for each of Level::objects.
    [[nodiscard]] const std::vector<ObjectState>& states() const;

    /// Takes hold of the moving object at `point`; false if there is none.
    bool grab(Vec2 point);
    /// Pulls the held object towards `point`, as if by a spring.
    void dragTo(Vec2 point);
    void release();

private:
    struct World;
    std::unique_ptr<World> m_world;
};

} // namespace topple::physics
