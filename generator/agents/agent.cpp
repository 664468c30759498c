#include "generator/agents/agent.h"

#include "generator/agents/heuristic_agents.h"
#include "generator/agents/hyper/hyper_agent.h"
#include "generator/agents/naive_agent.h"
#include "generator/agents/solver_agent.h"

#include <array>

namespace topple::agents {

std::span<const AgentKind> agentKinds()
{
    static constexpr auto kinds = std::to_array<AgentKind>({{naiveAgentName, makeNaiveAgent},
                                                            {"round", makeRoundBlockAgent},
                                                            {"material", makeMaterialAgent},
                                                            {"supports", makeSupportAgent},
                                                            {"tnt", makeTntAgent},
                                                            {"pigs", makePigAgent},
                                                            {hyperAgentName, makeHyperAgent},
                                                            {solverAgentName, makeSolverAgent}});
    return kinds;
}

const AgentKind* findAgent(std::string_view name)
{
    const auto found = std::ranges::find(agentKinds(), name, &AgentKind::name);
    return found == agentKinds().end() ? nullptr : &*found;
}

Solution attempt(const Agent& agent, const physics::Game& game, const physics::GameState& start,
                 const AttemptDef& def)
{
    AttemptContext context{common::Random(def.seed), def.earlierAttempts, def.stop};
    physics::GameState state = start;
    physics::Shots shots;
    while (game.outcomeOf(state) == physics::Outcome::Open && !def.stop.stop_requested()) {
        physics::Shot shot = agent.choose(state, context);
        shot.angle += context.random.normal(def.noise);
        shots.push_back(physics::tidiedShot(shot));
        state = game.play(state, shots.back(), def.fidelity, def.stop);
    }
    return solutionOf(game, std::move(shots), state);
}

Solution firstWin(const Agent& agent, const physics::Game& game, const physics::GameState& start,
                  int attempts, AttemptDef def)
{
    const std::uint64_t seed = def.seed;
    Solution best = attempt(agent, game, start, def);
    for (int number = 1; number < attempts && !best.isSolved; ++number) {
        def.seed = common::subSeed(seed, number);
        def.earlierAttempts = number;
        best = std::ranges::min(best, attempt(agent, game, start, def), {}, &Solution::pigsLeft);
    }
    return best;
}

} // namespace topple::agents
