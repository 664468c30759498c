#include "generator/procedural/deceptive/validation.h"

#include "generator/agents/agents.h"
#include "generator/procedural/deceptive/trick_kinds.h"
#include "physics/play/rest_check.h"

namespace topple::procedural {
namespace {

/// With `isOneEnough` it stops at the first that wins.
double shareOfLosers(const physics::Game& game, const physics::GameState& start, Trick trick,
                     bool isOneEnough, const std::stop_token& stop)
{
    double tried = 0;
    double won = 0;
    for (const Strategy& strategy : std::span(strategies).first(portfolioSize)) {
        if ((trick != Trick::TntWeapon || strategy.tactic != Tactic::Tnt) &&
            (won == 0 || !isOneEnough)) {
            ++tried;
            won += game.outcomeOf(playOut(strategy, game, start, stop)) == physics::Outcome::Won
                       ? 1
                       : 0;
        }
    }
    return 1 - won / tried;
}

} // namespace

std::optional<Deception> matchTemplate(Trick trick, const Request& request, common::Random& random)
{
    Stage stage(request, random);
    return kindOf(trick).stage(stage);
}

double deceptiveScore(const physics::Game& game, const physics::GameState& start, Trick trick,
                      const std::stop_token& stop)
{
    return shareOfLosers(game, start, trick, false, stop);
}

Flaw validate(const Deception& deception, const physics::RuleSet& rules,
              const std::stop_token& stop)
{
    if (!physics::isAtRest(deception.level, rules, stop)) {
        return Flaw::NotAtRest;
    }
    const physics::Game game(deception.level, rules);
    const physics::GameState start = game.start(stop);
    const agents::Solution play = agents::confirm(game, start, deception.solution, stop);
    if (!play.isSolved || play.shots != deception.solution) {
        return Flaw::NotWon;
    }
    if (!agents::seemsReliable(game, deception.solution, {.stop = stop})) {
        return Flaw::Lucky;
    }
    if (shareOfLosers(game, start, deception.trick, true, stop) < 1) {
        return Flaw::Obvious;
    }
    return deception.isGenuine(game, start) ? Flaw::None : Flaw::NoTrick;
}

} // namespace topple::procedural
