#include "generator/agents/rating.h"

#include "generator/common/common.h"

namespace topple::agents {

std::vector<Solution> winsOf(const AgentKind& kind, const physics::Game& game,
                             const physics::GameState& start, const RatingDef& def)
{
    const std::unique_ptr<Agent> agent = kind.make({game, start, def.seed, def.stop, def.model});
    std::vector<Solution> plays(def.attempts);
    common::forEachInParallel(def.attempts, [&](int index) {
        plays[index] = attempt(*agent, game, start,
                               {.seed = common::subSeed(def.seed, index),
                                .noise = def.noise,
                                .fidelity = def.fidelity,
                                .stop = def.stop});
    });
    std::erase_if(plays, [](const Solution& play) { return !play.isSolved; });
    return plays;
}

Rating rate(const AgentKind& kind, const physics::Game& game, const physics::GameState& start,
            const RatingDef& def)
{
    const std::vector<Solution> plays = winsOf(kind, game, start, def);
    const auto wins = static_cast<double>(plays.size());
    Rating rating{kind.name, wins / def.attempts};
    for (const Solution& play : plays) {
        // Points for hits can take a score beyond the highest for destruction.
        rating.scoreRate += std::min(play.score, game.highestScore()) /
                            std::max(1.0, 1.0 * game.highestScore() * def.attempts);
        rating.birdsToWin =
            rating.birdsToWin.value_or(0) + static_cast<double>(play.shots.size()) / wins;
    }
    return rating;
}

} // namespace topple::agents
