#include "generator/agents/solver/solver.h"

#include "generator/agents/solver/beam_search.h"
#include "generator/agents/solver/exploration.h"
#include "generator/agents/solver/reliable_search.h"
#include "generator/agents/solver/robustness.h"
#include "generator/agents/solver/steadying.h"

namespace topple::agents {
namespace {

/// Each new search for a reliable win tries this many times the shots of the last.
constexpr double replanGrowth = 1.5;

Solution measured(Solution solution, const physics::Game& game, const physics::GameState& start,
                  const OddsDef& def)
{
    if (solution.isSolved) {
        // Side by side, as neither keeps all cores busy to its end.
        common::forEachInParallel(2, [&](int measure) {
            if (measure == 0) {
                solution.odds = oddsOf(game, start, solution.shots, def);
            } else {
                solution.robustness = robustnessOf(game, start, solution.shots, def.stop);
            }
        });
    }
    return solution;
}

Solution solveReliably(const physics::Game& game, const physics::GameState& start,
                       const PigValues& pigValues, const SolverDef& def)
{
    std::optional<Solution> best;
    SolverDef plan = def;
    int round = 0;
    for (; round <= def.replans && !(best && best->holdsUp()) && !def.stop.stop_requested();
         ++round) {
        Solution found = searchForReliableWin(game, start, pigValues, plan);
        if (!found.isSolved && round == 0) {
            // A lucky win is better than none, and without even that there is no use in going on.
            found = searchForShortWin(game, start, pigValues, def);
            if (!found.isSolved) {
                return found;
            }
        }
        found = measured(std::move(found), game, start, plan.odds());
        if (!best || found.isBetterThan(*best)) {
            best = std::move(found);
        }
        plan.seed = common::subSeed(def.seed, round);
        plan.effort *= replanGrowth;
    }
    if (best && round > 1) {
        // The best of several owes some of its figures to luck, so it is measured afresh.
        best->odds = oddsOf(game, start, best->shots, plan.odds());
    }
    return best.value_or(solutionOf(game, {}, start));
}

} // namespace

SolverDef SolverDef::forDelivery(std::uint64_t seed, std::stop_token stop)
{
    return {.seed = seed,
            .effort = 1.5,
            .retries = 0,
            .replans = 2,
            .games = 24,
            .stop = std::move(stop)};
}

Solution assess(const physics::Game& game, const physics::GameState& start, physics::Shots shots,
                const OddsDef& def)
{
    return measured(confirm(game, start, std::move(shots), def.stop), game, start, def);
}

Solution solve(const physics::Game& game, const physics::GameState& start, const SolverDef& def)
{
    const bool measures = def.goal == SolverGoal::Reliable;
    const auto judged = [&](const physics::Shots& shots) {
        return measures ? assess(game, start, shots, def.odds())
                        : confirm(game, start, shots, def.stop);
    };
    if (game.outcomeOf(start) != physics::Outcome::Open) {
        return judged({});
    }
    const PigValues pigValues(game, start, def.seed);
    Solution found = measures ? solveReliably(game, start, pigValues, def)
                              : searchForShortWin(game, start, pigValues, def);
    for (const physics::Shots& shots : def.fallbacks) {
        if (shots.empty() || (measures ? found.holdsUp() : found.isSolved)) {
            continue;
        }
        if (Solution known = judged(shots); known.isSolved && known.isBetterThan(found)) {
            found = std::move(known);
        }
    }
    if (!found.isSolved && def.retries > 0) {
        if (const std::optional<physics::Shots> shots = exploreForWin(game, start, def)) {
            found = judged(measures ? steadied(*shots, game, start, def) : *shots);
        }
    }
    found.isSolved = found.isSolved && !def.stop.stop_requested();
    return found;
}

} // namespace topple::agents
