#include "generator/survey/footprint.h"

#include "physics/world/body.h"

namespace topple::survey {

std::optional<Box> footprintOf(const physics::LevelObject& object, const physics::RuleSet& rules)
{
    const std::optional<physics::Body> body = physics::bodyOf(object, rules);
    return body ? std::optional(physics::boundsOf(body->outline()).grown(rules.world.skin / 2))
                : std::nullopt;
}

bool isSamePlace(const Box& first, const Box& second)
{
    constexpr double tolerance = 0.002;
    return (first.centre() - second.centre()).length() < tolerance &&
           std::abs(first.width() - second.width()) + std::abs(first.height() - second.height()) <
               tolerance;
}

} // namespace topple::survey
