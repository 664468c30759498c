#include "generator/agents/solver/beam_search.h"

#include "generator/agents/solver/shot_search.h"
#include "generator/common/common.h"

#include <set>

namespace topple::agents {
namespace {

constexpr int trialsPerTurn = 72;
constexpr int confirmedPerTurn = 6;
constexpr int usualBeamWidth = 2;
constexpr double effortGrowth = 2.5;
/// How much a line's risk counts against it.
constexpr double riskAversion = 0.3;

/// How wide one pass over the turns is.
struct Breadth {
    int lines = 1;
    int trials = 0;    ///< Rough ones for each turn, shared among the lines.
    int confirmed = 0; ///< The best of those, which are played at the full settings.
};

/// Most levels fall to this, at a fraction of the cost.
constexpr Breadth singleLine{1, 20, 2};

Breadth breadthFor(double effort)
{
    return {static_cast<int>(std::ceil(usualBeamWidth * std::sqrt(effort))),
            static_cast<int>(trialsPerTurn * effort), static_cast<int>(confirmedPerTurn * effort)};
}

/// One way of playing the game so far, simulated at the full settings.
struct Line {
    physics::GameState state;
    physics::Shots shots;
    double left = 0; ///< See PigValues::leftIn().
    double risk = 0; ///< How much more the rough trials around its shots left.
};

class BeamSearch {
public:
    BeamSearch(const physics::Game& game, const physics::GameState& start,
               const PigValues& pigValues, const SolverDef& def)
        : m_game(game), m_start(start), m_def(def), m_pigValues(pigValues), m_random(def.seed),
          m_furthest{start}
    {
    }

    Solution run()
    {
        double effort = m_def.effort;
        if (m_def.goal == SolverGoal::FirstWin) {
            search(singleLine);
        }
        const int firstRound = m_def.goal == SolverGoal::FirstWin ? 1 : 0;
        for (int round = firstRound;
             round <= m_def.retries && pigsLeftBy(m_furthest) > 0 && !isStopped(); ++round) {
            search(breadthFor(effort));
            effort *= effortGrowth;
            // More effort will not lengthen a bird's reach.
            if (round > 0 && !unreachedPigs().empty()) {
                break;
            }
        }
        Solution solution = solutionOf(m_game, m_furthest.shots, m_furthest.state);
        solution.unreached = solution.isSolved ? std::vector<int>() : unreachedPigs();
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

    /// It ends with the first turn that has a win.
    void search(const Breadth& breadth)
    {
        std::vector<Line> beam{{m_start}};
        for (int barren = 0; barren < mostBarrenTurns && !isStopped() &&
                             m_game.birdsLeft(beam.front().state) > 0;) {
            const int pigsBefore = pigsLeftBy(beam.front());
            beam = successorsOf(beam, breadth);
            note(beam);
            if (pigsLeftBy(beam.front()) == 0) {
                return;
            }
            barren = pigsLeftBy(beam.front()) < pigsBefore ? 0 : barren + 1;
            keepDistinct(beam, breadth.lines);
        }
    }

    /// Best first; a win comes before all else.
    std::vector<Line> successorsOf(const std::vector<Line>& beam, const Breadth& breadth)
    {
        struct Move {
            const Line* from;
            Trial trial;
        };
        const auto shareOf = [&](int perTurn, int least) {
            return std::max(least, perTurn / static_cast<int>(beam.size()));
        };
        std::vector<Move> moves;
        for (const Line& line : beam) {
            const std::vector<Trial> trials =
                searchShots(line.state, {m_game, m_pigValues, shareOf(breadth.trials, 6),
                                         m_random.seed(), m_def.stop});
            for (int index = 0; index < std::ssize(trials); ++index) {
                m_everKilled.insert(trials[index].killed.begin(), trials[index].killed.end());
                const bool mayWin = trials[index].left == 0 && index < 2 * breadth.confirmed;
                if (index < shareOf(breadth.confirmed, 2) || mayWin) {
                    moves.push_back({&line, trials[index]});
                }
            }
        }
        std::vector<Line> lines = common::mapInParallel(moves, [&](const Move& move) {
            Line line{
                m_game.play(move.from->state, move.trial.shot, physics::Fidelity::Full, m_def.stop),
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

    const physics::Game& m_game;
    const physics::GameState& m_start;
    const SolverDef& m_def;
    const PigValues& m_pigValues;
    common::Random m_random;
    Line m_furthest;
    std::set<int> m_everKilled;
};

} // namespace

Solution searchForShortWin(const physics::Game& game, const physics::GameState& start,
                           const PigValues& pigValues, const SolverDef& def)
{
    return BeamSearch(game, start, pigValues, def).run();
}

} // namespace topple::agents
