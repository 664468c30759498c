#include "generator/agents/solver_agent.h"

#include "generator/agents/solver/shot_search.h"

namespace topple::agents {
namespace {

constexpr int trialsOffPlan = 12;

class SolverAgent final : public Agent {
public:
    explicit SolverAgent(const AgentDef& def)
        : m_game(def.game), m_pigValues(def.game, def.start, def.seed)
    {
        const SolverDef search{
            .seed = def.seed, .retries = 0, .goal = SolverGoal::FewestBirds, .stop = def.stop};
        physics::GameState state = def.start;
        for (const physics::Shot& shot : solve(m_game, def.start, search).shots) {
            m_plan.push_back({state, shot});
            state = m_game.play(state, shot, physics::Fidelity::UntilWon, def.stop);
        }
    }

    [[nodiscard]] physics::Shot choose(const physics::GameState& state,
                                       AttemptContext& context) const override
    {
        const auto isAsPlanned = [&](const Step& step) {
            return step.before.birdsUsed == state.birdsUsed &&
                   std::ranges::all_of(m_game.pigs(), [&](int pig) {
                       const physics::ObjectState& planned = step.before.objects[pig];
                       const physics::ObjectState& now = state.objects[pig];
                       return planned.alive == now.alive &&
                              (!now.alive ||
                               (planned.pose.position - now.pose.position).length() < 0.3);
                   });
        };
        if (const auto step = std::ranges::find_if(m_plan, isAsPlanned); step != m_plan.end()) {
            return step->shot;
        }
        return searchShots(
                   state, {m_game, m_pigValues, trialsOffPlan, context.random.seed(), context.stop})
            .front()
            .shot;
    }

private:
    struct Step {
        physics::GameState before;
        physics::Shot shot;
    };

    const physics::Game& m_game;
    PigValues m_pigValues;
    std::vector<Step> m_plan;
};

} // namespace

std::unique_ptr<Agent> makeSolverAgent(const AgentDef& def)
{
    return std::make_unique<SolverAgent>(def);
}

} // namespace topple::agents
