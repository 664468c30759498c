#pragma once

#include "physics/play/shot.h"
#include "physics/world/rule_set.h"

#include <cstdint>

namespace topple::physics {

/// A body in free flight. It follows Box2D's own steps, so it is where the world would have it.
struct Flight {
    Vec2 position;
    Vec2 velocity;
    double gravity = 0; ///< With the body's scale in it.

    void step(double timeStep)
    {
        velocity.y -= gravity * timeStep;
        position = position + velocity * timeStep;
    }
};

/// What a bird becomes when it is tapped. A bird that explodes becomes nothing.
struct Tapped {
    std::vector<Flight> birds;
    std::optional<Flight> egg;
};

enum class Arc : std::uint8_t { Low, High };

/// Where birds fly from one slingshot, without a world. The rule set must outlive it.
class Ballistics {
public:
    Ballistics(Vec2 slingshot, const RuleSet& rules) : m_slingshot(slingshot), m_rules(&rules) {}

    [[nodiscard]] Vec2 pouch() const { return m_slingshot + m_rules->launch.pouch; }
    [[nodiscard]] Flight launch(const Shot& shot) const;
    /// The shot that pulls the bird to `point`, or as far towards it as the band allows.
    [[nodiscard]] Shot shotPulledTo(Vec2 point) const;
    /// Whether a bird there is far enough from the slingshot to be tapped.
    [[nodiscard]] bool isClear(Vec2 position) const;
    [[nodiscard]] Tapped tap(const Flight& flight, const BirdType& bird) const;

    /// The untapped shot whose bird passes through `target`; nothing if that is out of range.
    [[nodiscard]] std::optional<Shot> aimAt(Vec2 target, Arc arc, double power = 1) const;
    /// Seconds until the untapped bird gets to this x.
    [[nodiscard]] double timeTo(double x, const Shot& shot) const;
    /// Where the untapped bird is at each step, until it comes down to the ground.
    [[nodiscard]] std::vector<Vec2> pathOf(const Shot& shot) const;

private:
    Vec2 m_slingshot;
    const RuleSet* m_rules;
};

} // namespace topple::physics
