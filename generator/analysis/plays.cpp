#include "generator/analysis/plays.h"

#include "generator/common/common.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace topple::analysis {
namespace {

/// A player gives up after this many birds in a row that kill nothing.
constexpr int birdsOfPatience = 8;

/// Plays for each skill. They fall with the root of a play's cost, so that a large level takes
/// longer than a small one, but not in proportion.
int playsPerSkill(const physics::Game& game, double effort)
{
    constexpr double budget = 400;
    constexpr double bodiesWorthOfAiming = 15;
    constexpr double fewest = 4;
    constexpr double most = 40;
    const std::size_t turns = std::min(game.birds().size(), 2 * game.pigs().size() + 2);
    const double cost = (static_cast<double>(game.bodies().size()) + bodiesWorthOfAiming) *
                        static_cast<double>(turns);
    return static_cast<int>(std::ceil(effort * std::clamp(budget / std::sqrt(cost), fewest, most)));
}

Play playOnce(agents::Skill skill, const agents::AgentDef& def)
{
    const physics::Game& game = def.game;
    const std::unique_ptr<agents::Agent> player = agents::makePlayer(skill, def);
    agents::AttemptContext context{.random = common::Random(def.seed), .stop = def.stop};
    Play play{.skill = skill, .turnsOutlived = std::vector<int>(game.pigs().size())};
    physics::GameState state = def.start;
    for (int barren = 0; game.outcomeOf(state) == physics::Outcome::Open &&
                         barren < birdsOfPatience && !def.stop.stop_requested();) {
        const int pigsBefore = game.pigsLeft(state.objects);
        state =
            game.play(state, player->choose(state, context), physics::Fidelity::Rough, def.stop);
        barren = game.pigsLeft(state.objects) < pigsBefore ? 0 : barren + 1;
        for (std::size_t pig = 0; pig < game.pigs().size(); ++pig) {
            play.turnsOutlived[pig] += state.objects[game.pigs()[pig]].alive ? 1 : 0;
        }
    }
    const int pigsLeft = game.pigsLeft(state.objects);
    play.birdsUsed = state.birdsUsed;
    play.spareBirds = pigsLeft == 0 ? game.birdsLeft(state) : -pigsLeft;
    return play;
}

template <typename Measure>
double meanOver(const std::vector<Play>& plays, Measure measure)
{
    double sum = 0;
    for (const Play& play : plays) {
        sum += static_cast<double>(std::invoke(measure, play));
    }
    return sum / std::max(1.0, static_cast<double>(plays.size()));
}

} // namespace

Plays::Plays(const physics::Game& game, const physics::GameState& start, const PlaysDef& def)
    : m_plays(agents::allSkills.size() * playsPerSkill(game, def.effort))
{
    common::forEachInParallel(static_cast<int>(m_plays.size()), [&](int index) {
        m_plays[index] = playOnce(agents::allSkills.at(index % agents::allSkills.size()),
                                  {game, start, common::subSeed(def.seed, index), def.stop});
    });
}

double Plays::winRate() const
{
    return meanOver(m_plays, &Play::isWon);
}

double Plays::winRateOf(agents::Skill skill) const
{
    std::vector<Play> own = m_plays;
    std::erase_if(own, [&](const Play& play) { return play.skill != skill; });
    return meanOver(own, &Play::isWon);
}

double Plays::winRateWith(int birds) const
{
    return meanOver(m_plays,
                    [&](const Play& play) { return play.isWon() && play.birdsUsed <= birds; });
}

double Plays::spareBirds() const
{
    return meanOver(m_plays, &Play::spareBirds);
}

std::vector<double> Plays::lifetimes() const
{
    std::vector<double> means(m_plays.front().turnsOutlived.size());
    for (std::size_t pig = 0; pig < means.size(); ++pig) {
        means[pig] = meanOver(m_plays, [&](const Play& play) { return play.turnsOutlived[pig]; });
    }
    return means;
}

std::vector<double> Plays::blame() const
{
    std::vector<Play> lost = m_plays;
    std::erase_if(lost, [](const Play& play) { return play.isWon(); });
    std::vector<double> shares(m_plays.front().turnsOutlived.size());
    for (std::size_t pig = 0; pig < shares.size(); ++pig) {
        shares[pig] = meanOver(
            lost, [&](const Play& play) { return play.turnsOutlived[pig] == play.birdsUsed; });
    }
    return shares;
}

} // namespace topple::analysis
