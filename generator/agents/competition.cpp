#include "generator/agents/competition.h"

#include "generator/agents/solver/robustness.h"
#include "generator/common/common.h"

namespace topple::agents {

std::vector<Standing> compete(const AgentKind& kind, const std::vector<physics::Game>& games,
                              const CompetitionDef& def)
{
    const int count = static_cast<int>(games.size());
    std::vector<physics::GameState> starts(count);
    std::vector<std::unique_ptr<Agent>> agents(count);
    common::forEachInParallel(count, [&](int level) {
        starts[level] = games[level].start(def.stop);
        agents[level] = kind.make(
            {games[level], starts[level], common::subSeed(def.seed, level), def.stop, def.model});
    });

    std::vector<Standing> standings(count);
    const int budget = count * def.attemptsPerLevel;
    for (int spent = 0; spent < budget && !def.stop.stop_requested();) {
        const bool areAllSolved = std::ranges::count(standings, 0, &Standing::firstWin) == 0;
        std::vector<int> round;
        for (int level = 0; level < count && spent < budget; ++level) {
            if (areAllSolved || standings[level].firstWin == 0) {
                round.push_back(level);
                ++spent;
            }
        }
        common::forEachInParallel(static_cast<int>(round.size()), [&](int place) {
            const int level = round[place];
            Standing& standing = standings[level];
            const Solution play = attempt(
                *agents[level], games[level], starts[level],
                {.seed = common::subSeed(common::subSeed(def.seed, level), standing.attempts),
                 .noise = aimingError,
                 .earlierAttempts = standing.attempts,
                 .stop = def.stop});
            ++standing.attempts;
            if (play.isSolved && (standing.firstWin == 0 || play.score > standing.best.score)) {
                standing.best = play;
                standing.firstWin = standing.firstWin == 0 ? standing.attempts : standing.firstWin;
            }
        });
        if (def.onProgress) {
            def.onProgress(1.0 * spent / budget);
        }
    }
    return standings;
}

} // namespace topple::agents
