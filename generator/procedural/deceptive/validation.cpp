#include "generator/procedural/deceptive/validation.h"

#include "generator/agents/agents.h"
#include "generator/procedural/deceptive/errands.h"
#include "generator/procedural/deceptive/strategy.h"
#include "physics/play/rest_check.h"

namespace topple::procedural {
namespace {

constexpr int attemptsPerRival = 4;
/// In all of them.
constexpr int mostRivalWins = 1;
/// The agent that has won one must show that it was luck.
constexpr int attemptsAfterAWin = 6;

std::vector<Strategy> portfolioFor(Trick trick)
{
    std::vector<Strategy> portfolio;
    std::ranges::copy_if(std::span(strategies).first(portfolioSize), std::back_inserter(portfolio),
                         [&](const Strategy& strategy) {
                             return trick != Trick::TntWeapon || strategy.tactic != Tactic::Tnt;
                         });
    return portfolio;
}

bool isObvious(const physics::Game& game, const physics::GameState& start, Trick trick,
               const ValidationDef& def)
{
    return def.rivals != Rivals::None &&
           std::ranges::any_of(portfolioFor(trick), [&](const Strategy& strategy) {
               return winsWith(strategy, game, start, def.stop);
           });
}

std::vector<const agents::AgentKind*> agentsAmong(Rivals rivals)
{
    std::vector<const agents::AgentKind*> kinds;
    for (const char* name : rivalAgentNames) {
        const agents::AgentKind* kind = agents::findAgent(name);
        if (rivals == Rivals::Agents || (rivals == Rivals::ShortSighted && kind->isSimple)) {
            kinds.push_back(kind);
        }
    }
    return kinds;
}

/// The agents' attempts at one game, which are played only as far as they are asked for.
class RivalAttempts {
public:
    RivalAttempts(const physics::Game& game, const physics::GameState& start,
                  const ValidationDef& def)
        : m_game(game), m_start(start), m_def(def)
    {
    }

    /// Plays on until each agent has had so many attempts, or they have won too many.
    [[nodiscard]] bool winTooManyOf(int attemptsEach)
    {
        const std::vector<const agents::AgentKind*> kinds = agentsAmong(m_def.rivals);
        const int count = static_cast<int>(kinds.size());
        for (; m_played < attemptsEach * count && m_won <= mostRivalWins; ++m_played) {
            const agents::AgentKind& kind = *kinds[m_played % count];
            if (wins(kind)) {
                ++m_won;
                for (int more = 0; more < attemptsAfterAWin && m_won <= mostRivalWins; ++more) {
                    m_won += wins(kind) ? 1 : 0;
                }
            }
        }
        return m_won > mostRivalWins;
    }

private:
    [[nodiscard]] bool wins(const agents::AgentKind& kind)
    {
        const agents::RatingDef rating{.attempts = 1,
                                       .fidelity = physics::Fidelity::UntilWon,
                                       .seed = m_random.seed(),
                                       .stop = m_def.stop};
        return !agents::winsOf(kind, m_game, m_start, rating).empty();
    }

    const physics::Game& m_game;
    const physics::GameState& m_start;
    const ValidationDef& m_def;
    common::Random m_random{m_def.seed};
    int m_played = 0;
    int m_won = 0;
};

/// Fewer shots than errands if one of those cannot be done.
physics::Shots shotsFor(const std::vector<Errand>& errands, const physics::Game& game,
                        const std::stop_token& stop)
{
    physics::Shots shots;
    for (const Errand& errand :
         std::span(errands).first(std::min(errands.size(), game.birds().size()))) {
        const std::optional<physics::Shot> shot =
            steadyShotFor(errand, *game.birds()[shots.size()], game, stop);
        if (!shot) {
            break;
        }
        shots.push_back(physics::tidiedShot(*shot));
    }
    return shots;
}

} // namespace

double deceptiveScore(const physics::Game& game, const physics::GameState& start, Trick trick,
                      const std::stop_token& stop)
{
    const std::vector<Strategy> portfolio = portfolioFor(trick);
    const auto lost = std::ranges::count_if(
        portfolio, [&](const Strategy& it) { return !winsWith(it, game, start, stop); });
    return static_cast<double>(lost) / static_cast<double>(portfolio.size());
}

bool foolsAll(const physics::Game& game, const physics::GameState& start, Trick trick,
              const ValidationDef& def)
{
    return !RivalAttempts(game, start, def).winTooManyOf(attemptsPerRival) &&
           !isObvious(game, start, trick, def);
}

// Most candidates fail, so the cheap tests come first. The agents' are split around the search.
Validation validate(const Deception& deception, const physics::RuleSet& rules,
                    const ValidationDef& def)
{
    if (!physics::isAtRest(deception.level, rules, def.stop)) {
        return {Flaw::NotAtRest};
    }
    const physics::Game game(deception.level, rules);
    const physics::GameState start = game.start(def.stop);
    RivalAttempts rivals(game, start, def);
    if (rivals.winTooManyOf(1)) {
        return {Flaw::SeenThrough};
    }
    if (isObvious(game, start, deception.trick, def)) {
        return {Flaw::Obvious};
    }
    const physics::Shots shots = shotsFor(deception.errands, game, def.stop);
    if (const agents::Solution play = agents::confirm(game, start, shots, def.stop);
        !play.isSolved || play.shots.size() != deception.errands.size()) {
        return {Flaw::NotWon};
    }
    if (!agents::seemsReliable(game, shots, {.seed = def.seed, .stop = def.stop})) {
        return {Flaw::Lucky};
    }
    if (!deception.isGenuine({game, start, shots, def.stop})) {
        return {Flaw::NoTrick};
    }
    return rivals.winTooManyOf(attemptsPerRival) ? Validation{Flaw::SeenThrough}
                                                 : Validation{Flaw::None, shots};
}

} // namespace topple::procedural
