#include "generator/furnishing/playtest.h"

#include "generator/furnishing/birds.h"

namespace topple::furnishing {

Playtest runPlaytest(const physics::Level& level, const physics::RuleSet& rules,
                     const FurnishingDef& furnishing, const agents::SolverDef& search)
{
    // A bird that the rules do not know is somebody's work.
    const bool isQueueFree = !level.areBirdsPinned && !furnishing.settings.birds &&
                             physics::Game(level, rules).birds().size() == level.birds.size();
    physics::Level generous = level;
    if (isQueueFree) {
        fillQueue(generous, level.count(physics::ObjectKind::Pig) + 4, rules, furnishing);
    }
    const physics::Game game(generous, rules);
    Playtest playtest{level.birds, agents::solve(game, game.start(search.stop), search)};
    if (isQueueFree && playtest.solution.isSolved) {
        const int spare = 2 - static_cast<int>(furnishing.settings.difficulty);
        const int count = std::max(1, static_cast<int>(playtest.solution.shots.size()) + spare);
        fillQueue(generous, count, rules, furnishing);
        playtest.birds.assign(generous.birds.begin(), generous.birds.begin() + count);
    }
    return playtest;
}

agents::Solution makeWinnable(BuiltLevel& piece, const physics::RuleSet& rules,
                              FurnishingDef furnishing, const agents::SolverDef& search)
{
    constexpr int mostRolls = 3;
    furnishing.passes = {Pass::Pigs, Pass::Birds};
    agents::Solution last;
    std::optional<BuiltLevel> tried = piece;
    for (int roll = 0;
         roll < mostRolls && tried && tried->level.count(physics::ObjectKind::Pig) > 0; ++roll) {
        Playtest playtest = runPlaytest(tried->level, rules, furnishing, search);
        last = std::move(playtest.solution);
        if (last.isSolved && !last.shots.empty()) {
            piece = std::move(*tried);
            piece.level.birds = std::move(playtest.birds);
            return last;
        }
        ++furnishing.settings.rollsOf(Pass::Pigs);
        tried = refurnish(piece, rules, furnishing, search.stop);
    }
    last.isSolved = false;
    return last;
}

} // namespace topple::furnishing
