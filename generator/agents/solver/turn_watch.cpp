#include "generator/agents/solver/turn_watch.h"

#include "physics/play/turn.h"

#include <algorithm>
#include <limits>

namespace topple::agents {
namespace {

using physics::Vec2;

/// What moves more slowly is no danger, in units a second.
constexpr double dangerousSpeed = 0.5;
constexpr double leastDisplacement = 0.5;
/// Danger this far from a pig takes off half as much as danger that touches it.
constexpr double nearMiss = 1.5;
// The shares of a pig's cost that these can take off.
constexpr double shareOfDanger = 0.5;
constexpr double shareOfWounds = 0.4;

/// How near anything fast has come to each pig.
class DangerWatch {
public:
    explicit DangerWatch(const physics::Game& game)
        : m_pigs(game.pigs()), m_nearest(m_pigs.size(), std::numeric_limits<double>::infinity())
    {
    }

    /// Returns the number of bodies that are awake.
    int look(const physics::Turn& turn)
    {
        const std::vector<physics::ObjectState>& objects = turn.objects();
        int awake = 0;
        const auto note = [&](Vec2 place, Vec2 velocity) {
            ++awake;
            for (std::size_t pig = 0; pig < m_pigs.size() && velocity.length() > dangerousSpeed;
                 ++pig) {
                m_nearest[pig] =
                    std::min(m_nearest[pig], (objects[m_pigs[pig]].pose.position - place).length());
            }
        };
        for (const physics::Projectile& projectile : turn.projectiles()) {
            note(projectile.pose.position, projectile.velocity);
        }
        for (const physics::ObjectState& object : objects) {
            if (object.alive && object.velocity != Vec2{}) {
                note(object.pose.position, object.velocity);
            }
        }
        return awake;
    }

    [[nodiscard]] double costOf(const physics::GameState& state, const physics::Game& game) const
    {
        double cost = 0;
        for (std::size_t pig = 0; pig < m_pigs.size(); ++pig) {
            if (const physics::ObjectState& now = state.objects[m_pigs[pig]]; now.alive) {
                cost += 1 - shareOfDanger * nearMiss / (nearMiss + m_nearest[pig]) -
                        shareOfWounds * game.wearOf(m_pigs[pig], now);
            }
        }
        return cost;
    }

private:
    const std::vector<int>& m_pigs;
    std::vector<double> m_nearest;
};

OutcomeKind kindOf(const physics::Turn& turn, const physics::GameState& start)
{
    const physics::GameState end = turn.state();
    const auto strike = std::ranges::find(turn.events(), physics::GameEvent::Kind::Strike,
                                          &physics::GameEvent::kind);
    OutcomeKind kind{end.birdsUsed,
                     strike == turn.events().end() ? physics::GameEvent::noObject : strike->object};
    for (std::size_t object = 0; object < end.objects.size(); ++object) {
        const physics::ObjectState& now = end.objects[object];
        const double moved = (now.pose.position - start.objects[object].pose.position).length();
        kind.push_back(now.alive ? static_cast<int>(moved > leastDisplacement) : -1);
    }
    return kind;
}

} // namespace

WatchedTurn watchTurn(const physics::Game& game, const physics::GameState& start,
                      const physics::GameState& state, const physics::Shot& shot,
                      const std::stop_token& stop)
{
    physics::Turn turn(game, state, shot, physics::Fidelity::UntilWon);
    DangerWatch danger(game);
    double work = 1;
    while (!turn.isOver() && !stop.stop_requested()) {
        turn.step();
        work += danger.look(turn);
    }
    WatchedTurn watched{.state = turn.state(), .kind = kindOf(turn, start), .work = work};
    watched.cost = danger.costOf(watched.state, game);
    return watched;
}

} // namespace topple::agents
