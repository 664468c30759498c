#include "generator/procedural/logic/logic_rules.h"

#include "generator/procedural/logic/gadgets.h"
#include "generator/procedural/logic/logic_level.h"
#include "physics/play/game.h"
#include "physics/play/rest_check.h"
#include "physics/world/damage.h"

namespace topple::procedural {
namespace {

bool isAsDesigned(const gadgets::Part& part, const physics::RuleSet& rules)
{
    constexpr double tolerance = 0.002;
    const std::optional<physics::Body> body = physics::bodyOf(part.at({}), rules);
    if (!body) {
        return false;
    }
    const physics::Shape& shape = body->shape;
    if (part.isBall) {
        return shape.circle && shape.circle->centre.length() < tolerance &&
               std::abs(2 * shape.circle->radius - part.width) < tolerance;
    }
    return shape.form == physics::Form::Box &&
           std::hypot(shape.width - part.width, shape.height - part.height) < tolerance;
}

bool isBreakableBall(const gadgets::Part& part, const physics::RuleSet& rules)
{
    // More and harder blows than any ball gets.
    constexpr int blows = 100;
    constexpr physics::Impact blow{.speed = 30, .mass = 2};
    const std::optional<physics::Body> body = physics::bodyOf(part.at({}), rules);
    return part.isBall && body && blows * physics::damageOf(blow, *body, rules) >= body->life;
}

/// Whether the literals of the nearest and the furthest variable kill their pigs, and no others.
bool passesTrial(int variables, const physics::RuleSet& rules)
{
    Formula trial{.variables = std::vector<std::string>(variables)};
    for (const int variable : {0, variables - 1}) {
        for (const bool isNegated : {false, true}) {
            trial.clauses.push_back({{Literal{variable, isNegated}}});
        }
    }
    Assignment assignment(variables, false);
    assignment.front() = true;
    const physics::Game game(logicLevelOf(trial, rules), rules);
    const std::optional<physics::Shots> shots = shotsThatAssign(assignment, trial, rules);
    if (!shots || !physics::isAtRest(game.level(), rules)) {
        return false;
    }
    const physics::GameState end = game.replay(game.start(), *shots);
    return std::ranges::equal(trial.clauses, game.pigs(), [&](const Clause& clause, int pig) {
        return clause.holdsUnder(assignment) != end.objects[pig].alive;
    });
}

} // namespace

std::optional<Refusal::Kind> whyGadgetsFail(int variables, const physics::RuleSet& rules)
{
    using gadgets::Part;
    const physics::BirdType* bird = physics::findNamed(rules.birds, gadgets::birdType);
    if (bird == nullptr || physics::findNamed(rules.pigs, gadgets::pigType) == nullptr ||
        !std::ranges::all_of(gadgets::parts,
                             [&](const Part& it) { return isAsDesigned(it, rules); })) {
        return Refusal::Kind::NoGadgetParts;
    }
    if (std::ranges::any_of(gadgets::parts,
                            [&](const Part& it) { return isBreakableBall(it, rules); })) {
        return Refusal::Kind::BreakableBalls;
    }
    if (!rules.engine.continuousCollision || bird->power != physics::Power::None ||
        bird->shape.bounds().thickness() < gadgets::shaftWidth) {
        return Refusal::Kind::LeakyWalls;
    }
    return passesTrial(variables, rules) ? std::nullopt : std::optional(Refusal::Kind::GadgetsFail);
}

} // namespace topple::procedural
