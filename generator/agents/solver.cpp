#include "generator/agents/solver.h"

#include "generator/agents/robustness.h"
#include "generator/agents/shot_search.h"
#include "generator/common/common.h"

#include <set>

namespace topple::agents {
namespace {

constexpr int trialsPerTurn = 72;
constexpr int confirmedPerTurn = 6;
constexpr int usualBeamWidth = 2;
constexpr double effortGrowth = 2.5;
/// A search that kills nothing for this many turns has had every type of bird, and gives up.
constexpr int mostBarrenTurns = 8;
constexpr int mostWinsCompared = 3;
/// How much a line's doubt counts against it, in the first search and in those for a steadier win.
constexpr double usualRiskAversion = 0.3;
constexpr double highRiskAversion = 1.5;
constexpr int steadierSearches = 2;
constexpr double steadyEnough = 0.75;
/// The robustness that one more bird must gain.
constexpr double priceOfABird = 0.4;

/// One way of playing the game so far, simulated at the full settings.
struct Line {
    physics::GameState state;
    physics::Shots shots;
    double left = 0; ///< See PigValues::leftIn().
    double risk = 0; ///< How much more the rough trials around its shots left.
};

struct Win {
    physics::Shots shots; ///< None if there was no win.
    double robustness = 0;

    [[nodiscard]] double merit() const
    {
        return shots.empty() ? -1e9 : robustness - priceOfABird * static_cast<double>(shots.size());
    }
};

class BeamSearch {
public:
    BeamSearch(const physics::Game& game, const physics::GameState& start, const SolverDef& def)
        : m_game(game), m_start(start), m_def(def), m_pigValues(game, start, def.seed),
          m_random(def.seed), m_furthest{start}
    {
    }

    Solution run()
    {
        std::vector<Line> wins;
        double effort = m_def.effort;
        for (int round = 0; round <= m_def.retries && wins.empty() && !isStopped(); ++round) {
            wins = search(effort, usualRiskAversion);
            effort *= effortGrowth;
            // More effort will not lengthen a bird's reach.
            if (round > 0 && !unreachedPigs().empty()) {
                break;
            }
        }
        if (wins.empty()) {
            return {.shots = m_furthest.shots,
                    .score = m_game.scoreOf(m_furthest.state.objects),
                    .pigsLeft = pigsLeftBy(m_furthest),
                    .unreached = unreachedPigs()};
        }
        Win best{wins.front().shots};
        if (m_def.prefersRobust) {
            best = steadiestOf(wins);
            for (int round = 0; round < steadierSearches && best.robustness < steadyEnough;
                 ++round) {
                best = std::ranges::max(best, steadiestOf(search(m_def.effort, highRiskAversion)),
                                        {}, &Win::merit);
            }
        }
        Solution solution = confirm(m_game, m_start, best.shots, m_def.stop);
        solution.robustness = m_def.prefersRobust ? std::optional(best.robustness) : std::nullopt;
        return solution;
    }

private:
    [[nodiscard]] bool isStopped() const { return m_def.stop.stop_requested(); }
    [[nodiscard]] int pigsLeftBy(const Line& line) const
    {
        return m_game.pigsLeft(line.state.objects);
    }

    [[nodiscard]] std::vector<int> unreachedPigs() const
    {
        std::vector<int> pigs;
        std::ranges::copy_if(m_game.pigs(), std::back_inserter(pigs), [&](int pig) {
            return m_start.objects[pig].alive && !m_everKilled.contains(pig) &&
                   !m_pigValues.isWithinReach(pig);
        });
        return pigs;
    }

    /// The winning lines of the first turn that has any.
    std::vector<Line> search(double effort, double riskAversion)
    {
        const auto width = static_cast<std::size_t>(std::ceil(usualBeamWidth * std::sqrt(effort)));
        std::vector<Line> beam{{m_start}};
        for (int barren = 0; barren < mostBarrenTurns && !isStopped() &&
                             m_game.birdsLeft(beam.front().state) > 0;) {
            const int pigsBefore = pigsLeftBy(beam.front());
            beam = successorsOf(beam, effort, riskAversion);
            note(beam);
            if (pigsLeftBy(beam.front()) == 0) {
                std::erase_if(beam, [&](const Line& line) { return pigsLeftBy(line) > 0; });
                return beam;
            }
            barren = pigsLeftBy(beam.front()) < pigsBefore ? 0 : barren + 1;
            keepDistinct(beam, width);
        }
        return {};
    }

    /// Best first; a win comes before all else.
    std::vector<Line> successorsOf(const std::vector<Line>& beam, double effort,
                                   double riskAversion)
    {
        struct Move {
            const Line* from;
            Trial trial;
        };
        const auto shareOf = [&](int perTurn, int least) {
            return std::max(least,
                            static_cast<int>(perTurn * effort) / static_cast<int>(beam.size()));
        };
        std::vector<Move> moves;
        for (const Line& line : beam) {
            const std::vector<Trial> trials =
                searchShots(line.state, {m_game, m_pigValues, shareOf(trialsPerTurn, 6),
                                         m_random.seed(), m_def.stop});
            for (int index = 0; index < std::ssize(trials); ++index) {
                m_everKilled.insert(trials[index].killed.begin(), trials[index].killed.end());
                const bool mayWin = trials[index].left == 0 && index < 2 * confirmedPerTurn;
                if (index < shareOf(confirmedPerTurn, 2) || mayWin) {
                    moves.push_back({&line, trials[index]});
                }
            }
        }
        std::vector<Line> lines = common::mapInParallel(moves, [&](const Move& move) {
            Line line{m_game.play(move.from->state, move.trial.shot, physics::Fidelity::UntilWon,
                                  m_def.stop),
                      move.from->shots};
            line.shots.push_back(move.trial.shot);
            line.left = m_pigValues.leftIn(line.state);
            line.risk = move.from->risk + std::max(0.0, move.trial.left - line.left);
            return line;
        });
        std::ranges::stable_sort(lines, {}, [&](const Line& line) {
            return std::pair(pigsLeftBy(line) > 0, line.left + riskAversion * line.risk);
        });
        return lines;
    }

    /// Lines that leave the same pigs would meet the same trouble later.
    void keepDistinct(std::vector<Line>& lines, std::size_t width) const
    {
        std::set<std::vector<bool>> seen;
        std::erase_if(lines, [&](const Line& line) {
            std::vector<bool> alive;
            for (const int pig : m_game.pigs()) {
                alive.push_back(line.state.objects[pig].alive);
            }
            return seen.size() >= width || !seen.insert(alive).second;
        });
    }

    void note(const std::vector<Line>& lines)
    {
        for (const Line& line : lines) {
            if (pigsLeftBy(line) < pigsLeftBy(m_furthest)) {
                m_furthest = line;
            }
            for (const int pig : m_game.pigs()) {
                if (!line.state.objects[pig].alive) {
                    m_everKilled.insert(pig);
                }
            }
        }
        if (m_def.onProgress) {
            m_def.onProgress(1 -
                             pigsLeftBy(m_furthest) / static_cast<double>(m_game.pigs().size()));
        }
    }

    [[nodiscard]] Win steadiestOf(const std::vector<Line>& wins) const
    {
        Win best;
        for (int index = 0; index < std::ssize(wins) && best.robustness < 1; ++index) {
            const physics::Shots& shots = wins[index].shots;
            // Each shot doubles the cost of measuring, and lessens what the last one can change.
            if (index == 0 || index + std::ssize(shots) <= mostWinsCompared) {
                best = std::ranges::max(
                    best, Win{shots, robustnessOf(m_game, m_start, shots, m_def.stop)}, {},
                    &Win::merit);
            }
        }
        return best;
    }

    const physics::Game& m_game;
    const physics::GameState& m_start;
    const SolverDef& m_def;
    PigValues m_pigValues;
    common::Random m_random;
    Line m_furthest;
    std::set<int> m_everKilled;
};

} // namespace

Solution confirm(const physics::Game& game, const physics::GameState& start, physics::Shots shots,
                 const std::stop_token& stop)
{
    const physics::GameState end = game.replay(start, shots, stop);
    shots.resize(end.birdsUsed - start.birdsUsed);
    return {.isSolved = game.outcomeOf(end) == physics::Outcome::Won && !stop.stop_requested(),
            .shots = std::move(shots),
            .score = game.scoreOf(end.objects),
            .pigsLeft = game.pigsLeft(end.objects)};
}

Solution assess(const physics::Game& game, const physics::GameState& start, physics::Shots shots,
                const std::stop_token& stop)
{
    Solution solution = confirm(game, start, std::move(shots), stop);
    if (solution.isSolved) {
        solution.robustness = robustnessOf(game, start, solution.shots, stop);
    }
    return solution;
}

Solution solve(const physics::Game& game, const physics::GameState& start, const SolverDef& def)
{
    if (game.outcomeOf(start) != physics::Outcome::Open) {
        return confirm(game, start, {});
    }
    Solution found = BeamSearch(game, start, def).run();
    if (found.isSolved || def.fallback.empty()) {
        return found;
    }
    Solution known = (def.prefersRobust ? assess : confirm)(game, start, def.fallback, def.stop);
    return known.isSolved ? known : found;
}

} // namespace topple::agents
