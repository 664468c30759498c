#include "generator/agents/naive_agent.h"

namespace topple::agents {
namespace {

/// The share of the way to the pig at which a bird is tapped. One that explodes does so by itself.
std::optional<double> tapShareOf(physics::Power power)
{
    switch (power) {
    case physics::Power::Split:
    case physics::Power::Boost:
        return 0.8;
    case physics::Power::DropEgg:
        return 0.95;
    case physics::Power::None:
    case physics::Power::Explode:
        break;
    }
    return std::nullopt;
}

class NaiveAgent final : public Agent {
public:
    explicit NaiveAgent(const physics::Game& game) : m_game(game) {}

    [[nodiscard]] physics::Shot choose(const physics::GameState& state,
                                       AttemptContext& context) const override
    {
        std::vector<int> pigs = m_game.pigs();
        std::erase_if(pigs, [&](int pig) { return !state.objects[pig].alive; });
        const physics::Vec2 target = state.objects[context.random.pick(pigs)].pose.position;
        const physics::Arc arc =
            context.random.chance(0.5) ? physics::Arc::Low : physics::Arc::High;

        const physics::Ballistics ballistics = m_game.ballistics();
        // Out of range, it throws as far as it can towards the pig: halfway from there to upright.
        const physics::Vec2 way = target - ballistics.pouch();
        const double furthest = 90 - physics::toDegrees(std::atan2(way.x, way.y)) / 2;
        physics::Shot shot = ballistics.aimAt(target, arc).value_or(physics::Shot{furthest});
        if (const std::optional<double> share =
                tapShareOf(m_game.birds()[state.birdsUsed]->power)) {
            shot.tap = *share * ballistics.timeTo(target.x, shot);
        }
        return shot;
    }

private:
    const physics::Game& m_game;
};

} // namespace

std::unique_ptr<Agent> makeNaiveAgent(const AgentDef& def)
{
    return std::make_unique<NaiveAgent>(def.game);
}

} // namespace topple::agents
