#include "tests/bench/benchmarks.h"
#include "tests/bench/report.h"
#include "tests/support/logic_play.h"

namespace topple::bench {
namespace {

using testing::LogicPlay;
using testing::Tally;

void printTally(const QString& what, const Tally& tally)
{
    printRow(
        {what, fixed(tally.plays), fixed(tally.kills), fixed(tally.wins), fixed(tally.faults)});
}

/// Four of each size, up to the limits.
std::vector<LogicPlay> seededLogicLevels(bool areSatisfiable)
{
    std::vector<LogicPlay> levels;
    for (const auto& [variables, clauses] : {std::pair(2, 3), {3, 4}, {4, 6}, {5, 8}, {6, 10}}) {
        for (int count = 0; count < 4; ++count) {
            levels.emplace_back(
                testing::seededFormula(variables, clauses, areSatisfiable, 100 + levels.size()));
        }
    }
    return levels;
}

void printOverLevels(const QString& what, const std::vector<LogicPlay>& levels,
                     const std::function<Tally(const LogicPlay&, std::uint64_t seed)>& play)
{
    Tally sum;
    std::uint64_t seed = 0;
    for (const LogicPlay& level : levels) {
        sum += play(level, ++seed);
    }
    printTally(what, sum);
}

} // namespace

void benchLogic()
{
    printHeader({"Play", "Games", "With a kill", "Won", "Faults"});
    for (const bool areSatisfiable : {true, false}) {
        const std::vector<LogicPlay> levels = seededLogicLevels(areSatisfiable);
        const QString kind = areSatisfiable ? "Satisfiable: " : "Unsatisfiable: ";
        printOverLevels(kind + "every assignment", levels,
                        [](const LogicPlay& it, auto) { return it.everyAssignment(); });
        printOverLevels(kind + "disturbed games", levels,
                        [](const LogicPlay& it, auto seed) { return it.disturbedGames(10, seed); });
        if (!areSatisfiable) {
            printOverLevels(kind + "the solver", levels,
                            [](const LogicPlay& it, auto seed) { return it.solver(1, seed); });
        }
    }
    const LogicPlay level(testing::contradictionIn(5));
    printTally("Contradiction: two birds into one variable", level.twoBirdsIntoOneVariable());
    printTally("Contradiction: a sweep of the first bird", level.sweep(180, 40));
    printTally("Contradiction: a sweep of the second bird",
               level.sweep(90, 25, {level.shotThatSets(1, true)}));
    printTally("Contradiction: hasty games", level.hastyGames(300, 1));
}

} // namespace topple::bench
