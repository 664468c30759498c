#include "generator/furnishing/proof.h"

#include "generator/furnishing/birds.h"

namespace topple::furnishing {

Proof prove(const physics::Level& level, const physics::RuleSet& rules,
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
    Proof proof{level.birds, agents::solve(game, game.start(search.stop), search)};
    if (isQueueFree && proof.solution.isSolved) {
        const int spare = 2 - static_cast<int>(furnishing.settings.difficulty);
        const int count = std::max(1, static_cast<int>(proof.solution.shots.size()) + spare);
        fillQueue(generous, count, rules, furnishing);
        proof.birds.assign(generous.birds.begin(), generous.birds.begin() + count);
    }
    return proof;
}

agents::Solution makeWinnable(Workpiece& piece, const physics::RuleSet& rules,
                              FurnishingDef furnishing, const agents::SolverDef& search)
{
    constexpr int mostRolls = 3;
    furnishing.parts = {Part::Pigs, Part::Birds};
    agents::Solution last;
    std::optional<Workpiece> tried = piece;
    for (int roll = 0;
         roll < mostRolls && tried && tried->level.count(physics::ObjectKind::Pig) > 0; ++roll) {
        Proof proof = prove(tried->level, rules, furnishing, search);
        last = std::move(proof.solution);
        if (last.isSolved && !last.shots.empty()) {
            piece = std::move(*tried);
            piece.level.birds = std::move(proof.birds);
            return last;
        }
        ++furnishing.settings.rollsOf(Part::Pigs);
        tried = refurnish(piece, rules, furnishing, search.stop);
    }
    last.isSolved = false;
    return last;
}

} // namespace topple::furnishing
