#include "generator/furnishing/playtest.h"

#include "generator/furnishing/birds.h"
#include "physics/world/bird_queue.h"

namespace topple::furnishing {

namespace {

constexpr int mostAttempts = 4;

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

/// A blast goes through walls and forgives a bad aim, and only a boost gets beyond the usual range.
std::vector<double> strongBirdWeights(const physics::RuleSet& rules)
{
    std::vector<double> weights;
    for (const physics::BirdType& bird : rules.birds) {
        switch (bird.power) {
        case physics::Power::Explode:
            weights.push_back(4);
            break;
        case physics::Power::Boost:
            weights.push_back(2);
            break;
        case physics::Power::None:
            weights.push_back(1);
            break;
        case physics::Power::Split:
        case physics::Power::DropEgg:
            weights.push_back(0);
            break;
        }
    }
    return weights;
}

/// How a level with this many pigs is furnished after some attempts to win it have failed.
FurnishingDef eased(FurnishingDef def, int pigs, int failures, const physics::RuleSet& rules)
{
    def.passes = {Pass::Pigs, Pass::Birds};
    def.wantsEasyKills = true;
    if (def.palette.birdWeights.empty()) {
        def.palette.birdWeights = strongBirdWeights(rules);
    }
    const int fewer = (pigs + failures - 1) / failures;
    // Where the count cannot fall any more, other places are all that is left to try.
    if (failures > 1 && (def.settings.pigs || pigs < failures)) {
        def.settings.rollsOf(Pass::Pigs) += failures;
    }
    def.settings.pigs = def.settings.pigs.value_or(failures + 1 < mostAttempts ? fewer : 1);
    return def;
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
                              const FurnishingDef& furnishing, const agents::SolverDef& search)
{
    const int pigs = piece.level.count(physics::ObjectKind::Pig);
    std::optional<agents::Solution> best;
    std::vector<physics::Level> lost;
    for (int failures = 0; failures < mostAttempts && pigs > 0; ++failures) {
        const FurnishingDef def =
            failures == 0 ? furnishing : eased(furnishing, pigs, failures, rules);
        std::optional<BuiltLevel> tried =
            failures == 0 ? piece : refurnish(piece, rules, def, search.stop);
        if (!tried || std::ranges::count(lost, tried->level) > 0) {
            continue;
        }
        const Playtest playtest = runPlaytest(tried->level, rules, def, search);
        if (playtest.solution.holdsUp() && !playtest.solution.shots.empty()) {
            piece = std::move(*tried);
            playtest.applyTo(piece.level);
            return playtest.solution;
        }
        if (!best || playtest.solution.isBetterThan(*best)) {
            best = playtest.solution;
        }
        lost.push_back(std::move(tried->level));
    }
    // Pigs that die by themselves make no level.
    return best && !best->shots.empty() ? *best : agents::Solution{};
}

} // namespace topple::furnishing
