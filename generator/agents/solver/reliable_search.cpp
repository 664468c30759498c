#include "generator/agents/solver/reliable_search.h"

#include "generator/agents/solver/shot_race.h"

#include <algorithm>
#include <set>

namespace topple::agents {
namespace {

constexpr int usualEntrants = 24;
constexpr int usualSamples = 8;
constexpr int fewestEntrants = 4;
constexpr int fewestSamples = 3;
/// Shots this many degrees apart are the same to a player, and yet bring a heap down differently.
constexpr double hairsBreadth = 0.01;
/// Such shots are tried in the game itself in pairs, which keeps two cores busy.
constexpr int triesAtOnce = 2;
constexpr int mostTries = 5;
/// Once there is a win, this many more birds may be spent on making it safer.
constexpr int mostExtraBirds = 3;

/// The shots so far, and where they leave the game itself and each disturbed one.
struct Plan {
    physics::Shots shots;
    physics::GameState state;
    std::vector<physics::GameState> samples;
};

class ReliableSearch {
public:
    ReliableSearch(const physics::Game& game, const physics::GameState& start,
                   const PigValues& pigValues, const SolverDef& def)
        : m_game(game), m_start(start), m_pigValues(pigValues), m_def(def), m_random(def.seed),
          m_sampleCount(
              std::max(fewestSamples, static_cast<int>(usualSamples * std::sqrt(def.effort)))),
          m_games(disturbedGames(game, 2 * m_sampleCount, GamesFor::Search, def.seed))
    {
    }

    Solution run()
    {
        Plan plan{{}, m_start, std::vector(m_sampleCount, m_start)};
        double leastLeft = pigsLeftOnAverage(plan);
        for (int barren = 0; isWorthGoingOn(plan) && barren < mostBarrenTurns;) {
            plan = nextTurn(plan);
            barren = pigsLeftOnAverage(plan) < leastLeft ? 0 : barren + 1;
            leastLeft = std::min(leastLeft, pigsLeftOnAverage(plan));
            if (m_def.onProgress) {
                m_def.onProgress(1 - leastLeft / static_cast<double>(m_game.pigs().size()));
            }
        }
        const Plan& best = m_bestWin ? *m_bestWin : plan;
        return solutionOf(m_game, best.shots, best.state);
    }

private:
    [[nodiscard]] bool isWon(const physics::GameState& state) const
    {
        return m_game.outcomeOf(state) == physics::Outcome::Won;
    }

    [[nodiscard]] int openSamplesOf(const Plan& plan) const
    {
        return static_cast<int>(std::ranges::count_if(
            plan.samples, [&](const physics::GameState& sample) { return !isWon(sample); }));
    }

    [[nodiscard]] double pigsLeftOnAverage(const Plan& plan) const
    {
        double sum = m_game.pigsLeft(plan.state.objects);
        for (const physics::GameState& sample : plan.samples) {
            sum += m_game.pigsLeft(sample.objects);
        }
        return sum / (m_sampleCount + 1);
    }

    [[nodiscard]] bool isWorthGoingOn(const Plan& plan) const
    {
        return m_game.outcomeOf(plan.state) == physics::Outcome::Open &&
               !m_def.stop.stop_requested() &&
               (!m_bestWin ||
                std::ssize(plan.shots) < std::ssize(m_bestWin->shots) + mostExtraBirds);
    }

    /// A solution ends when the game itself is won. If that comes while samples are still open, the
    /// pigs that are left in those are seen to first, and the winning shot is put off.
    Plan nextTurn(const Plan& plan)
    {
        std::vector<const physics::GameState*> all{&plan.state};
        for (const physics::GameState& sample : plan.samples) {
            all.push_back(&sample);
        }
        Plan next = extended(plan, race(all, m_game.pigs()));
        if (!isWon(next.state) || openSamplesOf(next) == 0 || m_game.birdsLeft(next.state) == 0) {
            return next;
        }
        std::vector<const physics::GameState*> open;
        std::set<int> stragglers;
        for (int index = 0; index < m_sampleCount; ++index) {
            if (!isWon(next.samples[index])) {
                open.push_back(&plan.samples[index]);
            }
            std::ranges::copy_if(m_game.pigs(), std::inserter(stragglers, stragglers.end()),
                                 [&](int pig) { return next.samples[index].objects[pig].alive; });
        }
        return extended(plan, race(open, {stragglers.begin(), stragglers.end()}));
    }

    /// With few states left open, each is played in several of the disturbed games.
    [[nodiscard]] physics::Shot race(std::vector<const physics::GameState*> states,
                                     std::vector<int> targets)
    {
        std::erase_if(states, [&](const physics::GameState* state) { return isWon(*state); });
        std::vector<Sample> heats;
        heats.reserve(m_sampleCount);
        for (int index = 0; index < m_sampleCount; ++index) {
            heats.push_back({&m_games[index], *states[index % states.size()]});
        }
        const int entrants =
            std::max(fewestEntrants, static_cast<int>(usualEntrants * m_def.effort));
        return raceShots(heats, {m_game, m_pigValues, std::move(targets), entrants, m_random.seed(),
                                 m_def.stop});
    }

    /// The samples play it in other games than those of the race, whose winner had luck on its
    /// side.
    Plan extended(Plan plan, const physics::Shot& shot)
    {
        std::vector<Try> tries(1);
        common::forEachInParallel(m_sampleCount + 1, [&](int index) {
            if (index == m_sampleCount) {
                tries.front() = tryInTheGame(plan, shot, 0);
            } else {
                const Sample sample{&m_games[m_sampleCount + index], plan.samples[index]};
                plan.samples[index] =
                    sample.after(shot, physics::Fidelity::UntilWon, m_def.stop).state;
            }
        });
        addTriesUntilOneSuits(tries, plan, shot);
        for (const Try& tried : tries) {
            if (isWon(tried.state) &&
                (!m_bestWin || openSamplesOf(plan) < openSamplesOf(*m_bestWin))) {
                m_bestWin = with(plan, tried);
            }
        }
        return with(plan, std::ranges::min(tries, {}, [&](const Try& tried) {
                        return std::pair(isWon(tried.state) != shouldEnd(plan),
                                         distanceFromSamples(tried.state, plan));
                    }));
    }

    struct Try {
        physics::Shot shot;
        physics::GameState state;
    };

    [[nodiscard]] static Plan with(Plan plan, const Try& tried)
    {
        plan.shots.push_back(tried.shot);
        plan.state = tried.state;
        return plan;
    }

    /// Of a plan whose samples are a turn ahead of the game itself.
    [[nodiscard]] bool shouldEnd(const Plan& plan) const
    {
        return openSamplesOf(plan) == 0 || m_game.birdsLeft(plan.state) == 1;
    }

    [[nodiscard]] Try tryInTheGame(const Plan& plan, physics::Shot shot, int number) const
    {
        shot.angle += hairsBreadth * number;
        shot = physics::tidiedShot(shot);
        return {shot, m_game.play(plan.state, shot, physics::Fidelity::Full, m_def.stop)};
    }

    /// The game itself is one more sample, which should neither end by luck nor miss by bad luck.
    void addTriesUntilOneSuits(std::vector<Try>& tries, const Plan& plan,
                               const physics::Shot& shot) const
    {
        const auto suits = [&](const Try& tried) { return isWon(tried.state) == shouldEnd(plan); };
        while (std::ssize(tries) < mostTries && std::ranges::none_of(tries, suits)) {
            const auto first = static_cast<int>(tries.size());
            tries.resize(first + triesAtOnce);
            common::forEachInParallel(triesAtOnce, [&](int place) {
                tries[first + place] = tryInTheGame(plan, shot, first + place);
            });
        }
    }

    /// How unusual it is that just these pigs are alive.
    [[nodiscard]] int distanceFromSamples(const physics::GameState& state, const Plan& plan) const
    {
        int distance = 0;
        for (const int pig : m_game.pigs()) {
            for (const physics::GameState& sample : plan.samples) {
                distance += sample.objects[pig].alive == state.objects[pig].alive ? 0 : 1;
            }
        }
        return distance;
    }

    const physics::Game& m_game;
    const physics::GameState& m_start;
    const PigValues& m_pigValues;
    const SolverDef& m_def;
    common::Random m_random;
    int m_sampleCount;
    std::vector<DisturbedGame> m_games; ///< The first half are for the races.
    std::optional<Plan> m_bestWin;      ///< That with the fewest open samples.
};

} // namespace

Solution searchForReliableWin(const physics::Game& game, const physics::GameState& start,
                              const PigValues& pigValues, const SolverDef& def)
{
    return ReliableSearch(game, start, pigValues, def).run();
}

} // namespace topple::agents
