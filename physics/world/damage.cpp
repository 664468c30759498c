#include "physics/world/damage.h"

#include <algorithm>
#include <cmath>

namespace topple::physics {

double damageOf(const Impact& impact, const Body& struck, const RuleSet& rules)
{
    double scale = rules.impact.scale;
    double mass = impact.mass;
    if (impact.bird != nullptr && struck.material != Body::noMaterial) {
        scale = rules.impact.birdOnBlockScale * rules.damageFactor(*impact.bird, struck.material);
        mass = impact.bird->mass;
    }
    const double blow = impact.speed * scale * (rules.impact.countsMass ? mass : 1);
    return std::max(0.0, blow - struck.defence);
}

double damageOf(const BirdType& bird, double speed, const Body& struck, const RuleSet& rules)
{
    return damageOf({speed, struck.mass, &bird}, struck, rules);
}

int pointsForHit(double damage, double lifeLeft, const RuleSet& rules)
{
    // It bounds the score under rules with lives in the millions.
    constexpr double mostDamageCounted = 1000;
    const auto whole = static_cast<int>(std::lround(std::min(damage, mostDamageCounted)));
    return whole > 1 && lifeLeft > damage ? whole * rules.points.perDamage : 0;
}

double weakened(double strength, double distance, const ExplosionRules& explosion)
{
    if (explosion.falloff == Falloff::Inverse) {
        return strength / distance;
    }
    return distance < explosion.radius ? strength * (1 - distance / explosion.radius) : 0;
}

} // namespace topple::physics
