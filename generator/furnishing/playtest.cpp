#include "generator/furnishing/playtest.h"

#include "generator/furnishing/birds.h"
#include "physics/world/bird_queue.h"

namespace topple::furnishing {

namespace {

Playtest playtestWithFreeQueue(const physics::Level& level, const physics::RuleSet& rules,
                               const FurnishingDef& furnishing, const agents::SolverDef& search)
{
    // Most of the solver's birds will go again, so they need no room.
    physics::RuleSet roomy = rules;
    roomy.queue.diesOutside = false;
    physics::Level generous = level;
    fillQueue(generous, level.count(physics::ObjectKind::Pig) + 4, roomy, furnishing);
    const physics::Game game(generous, roomy);
    Playtest playtest{level.birds, level.width,
                      agents::solve(game, game.start(search.stop), search)};
    if (playtest.solution.isSolved) {
        const int spare = 2 - static_cast<int>(furnishing.settings.difficulty);
        int count = std::max(1, static_cast<int>(playtest.solution.shots.size()) + spare);
        if (std::optional<agents::Odds>& odds = playtest.solution.odds) {
            count = std::max(count, odds->birdsForWinRate(agents::Solution::winnableRate));
            odds = odds->withBirds(count);
        }
        fillQueue(generous, count, roomy, furnishing);
        playtest.birds.assign(generous.birds.begin(), generous.birds.begin() + count);
    }
    return playtest;
}

} // namespace

void Playtest::applyTo(physics::Level& level) const
{
    level.birds = birds;
    level.width = levelWidth;
}

Playtest runPlaytest(const physics::Level& level, const physics::RuleSet& rules,
                     const FurnishingDef& furnishing, const agents::SolverDef& search)
{
    // A bird that the rules do not know is somebody's work.
    if (level.areBirdsPinned || furnishing.settings.birds ||
        physics::queueOf(level, rules).size() != level.birds.size()) {
        const physics::Game game(level, rules);
        return {level.birds, level.width, agents::solve(game, game.start(search.stop), search)};
    }
    // A wider world is another game, so a queue that needs one is solved again.
    for (physics::Level tested = level;;) {
        Playtest playtest = playtestWithFreeQueue(tested, rules, furnishing, search);
        if (!playtest.solution.isSolved) {
            return {level.birds, level.width, std::move(playtest.solution)};
        }
        playtest.applyTo(tested);
        physics::makeRoomForBirds(tested, rules);
        if (tested.width == playtest.levelWidth) {
            return playtest;
        }
    }
}

agents::Solution makeWinnable(BuiltLevel& piece, const physics::RuleSet& rules,
                              FurnishingDef furnishing, const agents::SolverDef& search)
{
    constexpr int mostRolls = 3;
    furnishing.passes = {Pass::Pigs, Pass::Birds};
    std::optional<agents::Solution> best;
    std::optional<BuiltLevel> tried = piece;
    for (int roll = 0;
         roll < mostRolls && tried && tried->level.count(physics::ObjectKind::Pig) > 0; ++roll) {
        const Playtest playtest = runPlaytest(tried->level, rules, furnishing, search);
        if (playtest.solution.holdsUp() && !playtest.solution.shots.empty()) {
            piece = std::move(*tried);
            playtest.applyTo(piece.level);
            return playtest.solution;
        }
        if (!best || playtest.solution.isBetterThan(*best)) {
            best = playtest.solution;
        }
        ++furnishing.settings.rollsOf(Pass::Pigs);
        tried = refurnish(piece, rules, furnishing, search.stop);
    }
    // Pigs that die by themselves make no level.
    return best && !best->shots.empty() ? *best : agents::Solution{};
}

} // namespace topple::furnishing
