#include "generator/agents/players.h"

#include "generator/agents/heuristic_agents.h"
#include "generator/agents/naive_agent.h"

namespace topple::agents {
namespace {

/// The standard deviations of what a hand does from what was meant.
struct Tremor {
    double angle = 0; ///< Degrees.
    double power = 0; ///< As a share of the longest pull.
    double tap = 0;   ///< Seconds.
};

constexpr std::array<Tremor, allSkills.size()> tremors{
    {{2, 0.03, 0.15}, {1.2, 0.02, 0.08}, {0.5, 0.01, 0.04}}};

/// Imagines the shot at the pigs and that of one other strategy, and takes the better.
class ThoughtfulAgent final : public Agent {
public:
    explicit ThoughtfulAgent(const AgentDef& def)
        : m_game(def.game), m_plain(makePigAgent(def)),
          m_others{makeMaterialAgent(def), makeSupportAgent(def), makeTntAgent(def),
                   makeRoundBlockAgent(def)}
    {
    }

    [[nodiscard]] physics::Shot choose(const physics::GameState& state,
                                       AttemptContext& context) const override
    {
        const auto pigsLeftBy = [&](const physics::Shot& shot) {
            return m_game.pigsLeft(
                m_game.play(state, shot, physics::Fidelity::Rough, context.stop).objects);
        };
        const physics::Shot plain = m_plain->choose(state, context);
        const int left = pigsLeftBy(plain);
        if (left == 0) {
            return plain;
        }
        const int strategy = context.random.whole(0, static_cast<int>(m_others.size()) - 1);
        const physics::Shot other = m_others.at(strategy)->choose(state, context);
        return pigsLeftBy(other) <= left ? other : plain;
    }

private:
    const physics::Game& m_game;
    std::unique_ptr<Agent> m_plain;
    std::array<std::unique_ptr<Agent>, 4> m_others;
};

class ShakyAgent final : public Agent {
public:
    ShakyAgent(std::unique_ptr<Agent> mind, const Tremor& tremor)
        : m_mind(std::move(mind)), m_tremor(tremor)
    {
    }

    [[nodiscard]] physics::Shot choose(const physics::GameState& state,
                                       AttemptContext& context) const override
    {
        physics::Shot shot = m_mind->choose(state, context);
        shot.angle += context.random.normal(m_tremor.angle);
        // The band stops a full pull, so anybody gets that right.
        if (shot.power < 1) {
            shot.power += context.random.normal(m_tremor.power);
        }
        if (shot.tap) {
            shot.tap = std::max(0.0, *shot.tap + context.random.normal(m_tremor.tap));
        }
        return physics::tidiedShot(shot);
    }

private:
    std::unique_ptr<Agent> m_mind;
    Tremor m_tremor;
};

std::unique_ptr<Agent> mindOf(Skill skill, const AgentDef& def)
{
    switch (skill) {
    case Skill::Beginner:
        return makeNaiveAgent(def);
    case Skill::Regular:
        return makePigAgent(def);
    case Skill::Expert:
        break;
    }
    return std::make_unique<ThoughtfulAgent>(def);
}

} // namespace

std::unique_ptr<Agent> makePlayer(Skill skill, const AgentDef& def)
{
    return std::make_unique<ShakyAgent>(mindOf(skill, def),
                                        tremors.at(static_cast<std::size_t>(skill)));
}

} // namespace topple::agents
