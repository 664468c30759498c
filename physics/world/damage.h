#pragma once

#include "physics/world/body.h"

namespace topple::physics {

/// The start of a contact, as the struck body feels it.
struct Impact {
    double speed = 0;               ///< Of the one body against the other.
    double mass = 0;                ///< Behind the blow. Only rules that count mass ask for it.
    const BirdType* bird = nullptr; ///< The striker, if it is one.
};

/// The life that the impact takes from the body.
[[nodiscard]] double damageOf(const Impact& impact, const Body& struck, const RuleSet& rules);
/// The same for a bird that flies straight into the body.
[[nodiscard]] double damageOf(const BirdType& bird, double speed, const Body& struck,
                              const RuleSet& rules);

/// For a bird's hit that leaves the struck body with `lifeLeft`.
[[nodiscard]] int pointsForHit(double damage, double lifeLeft, const RuleSet& rules);

/// What is left of an explosion's damage or impulse at this distance between the centres.
[[nodiscard]] double weakened(double strength, double distance, const ExplosionRules& explosion);

} // namespace topple::physics
