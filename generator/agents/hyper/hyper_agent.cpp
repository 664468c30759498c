#include "generator/agents/hyper/hyper_agent.h"

#include "generator/agents/hyper/hyper_model.h"

namespace topple::agents {
namespace {

class HyperAgent final : public Agent {
public:
    explicit HyperAgent(const AgentDef& def)
    {
        std::vector<const AgentKind*> order = portfolio();
        if (def.model != nullptr) {
            order = def.model->rank(def.game.level(), def.game.rules());
        } else {
            common::Random(def.seed).shuffle(order);
        }
        for (const AgentKind* kind : order) {
            m_agents.push_back(kind->make(def));
        }
    }

    [[nodiscard]] physics::Shot choose(const physics::GameState& state,
                                       AttemptContext& context) const override
    {
        return m_agents[context.earlierAttempts % m_agents.size()]->choose(state, context);
    }

private:
    std::vector<std::unique_ptr<Agent>> m_agents;
};

} // namespace

std::unique_ptr<Agent> makeHyperAgent(const AgentDef& def)
{
    return std::make_unique<HyperAgent>(def);
}

} // namespace topple::agents
