#include "tests/support/logic_play.h"

#include "app/formats/game/level_reader.h"
#include "app/formats/game/level_writer.h"
#include "app/formats/game/rule_set_file.h"
#include "generator/agents/solver/disturbed_game.h"
#include "physics/play/continuous_game.h"
#include "tests/support/suite.h"

#include <numeric>

namespace topple::testing {
namespace {

using procedural::Assignment;
using procedural::Formula;

/// As a player gets it.
physics::Level writtenLevelOf(const Formula& formula)
{
    const physics::Level level = procedural::logicLevelOf(formula, logicRules());
    return app::LevelReader::parse({{}, app::LevelWriter::forGame(level, logicRules()).bytes},
                                   logicRules())
        .level;
}

Tally tallyOver(int count, const std::function<Tally(int)>& play)
{
    std::vector<Tally> tallies(count);
    common::forEachInParallel(count, [&](int index) { tallies[index] = play(index); });
    Tally sum;
    for (const Tally& tally : tallies) {
        sum += tally;
    }
    return sum;
}

} // namespace

const physics::RuleSet& logicRules()
{
    static const physics::RuleSet rules = app::RuleSetFile::load("logic");
    return rules;
}

Formula formulaOf(std::string_view text)
{
    return std::get<Formula>(procedural::parseFormula(text));
}

Formula seededFormula(int variables, int clauses, bool isSatisfiable, std::uint64_t seed)
{
    common::Random random(seed);
    for (;;) {
        Formula formula = procedural::drawFormula(variables, clauses, 1, random);
        if (formula.isSatisfiable() == isSatisfiable) {
            return formula;
        }
    }
}

Formula contradictionIn(int variables)
{
    Formula formula{.variables = std::vector<std::string>(variables)};
    for (int shaft = 0; shaft < 2 * variables; ++shaft) {
        formula.clauses.emplace_back().add({shaft / 2, shaft % 2 == 1});
    }
    return formula;
}

Tally& Tally::operator+=(const Tally& other)
{
    plays += other.plays;
    wins += other.wins;
    kills += other.kills;
    faults += other.faults;
    return *this;
}

LogicPlay::LogicPlay(Formula formula)
    : m_formula(std::move(formula)), m_game(writtenLevelOf(m_formula), logicRules()),
      m_start(m_game.start())
{
}

physics::Shot LogicPlay::shotThatSets(int variable, bool value) const
{
    return present(procedural::shotsThatAssign(Assignment(variables(), value), m_formula,
                                               logicRules()))[variable];
}

Tally LogicPlay::judged(const physics::GameState& end,
                        const std::optional<Assignment>& played) const
{
    const auto accountsForIt = [&](const Assignment& assignment) {
        return std::ranges::equal(m_formula.clauses, m_game.pigs(),
                                  [&](const procedural::Clause& clause, int pig) {
                                      const bool holds = clause.holdsUnder(assignment);
                                      return end.objects[pig].alive ? !(played && holds) : holds;
                                  });
    };
    const bool isSound = played ? accountsForIt(*played)
                                : std::ranges::any_of(m_formula.assignments(), accountsForIt);
    const int left = m_game.pigsLeft(end.objects);
    return {1, left == 0 ? 1 : 0, left < std::ssize(m_game.pigs()) ? 1 : 0, isSound ? 0 : 1};
}

Tally LogicPlay::everyEnding(const physics::GameState& state, const Assignment& begun) const
{
    const auto variable = static_cast<int>(begun.size());
    if (variable == variables()) {
        return judged(state, begun);
    }
    return tallyOver(2, [&](int side) {
        Assignment longer = begun;
        longer.push_back(side == 0);
        return everyEnding(m_game.replay(state, {shotThatSets(variable, side == 0)}), longer);
    });
}

Tally LogicPlay::everyAssignment() const
{
    return everyEnding(m_start, {});
}

Tally LogicPlay::disturbedGames(int count, std::uint64_t seed) const
{
    return tallyOver(count, [&](int index) {
        common::Random random(common::subSeed(seed, index));
        const agents::DisturbedGame disturbed(m_game, random.seed());
        const Assignment assignment = random.pick(m_formula.assignments());
        std::vector<int> order(variables());
        std::iota(order.begin(), order.end(), 0);
        random.shuffle(order);
        physics::ContinuousGame world(disturbed.game());
        for (int turn = 0; turn < variables(); ++turn) {
            world.play(disturbed.asPlayed(shotThatSets(order[turn], assignment[order[turn]]), turn),
                       turn + 1 < variables() ? disturbed.patience(turn)
                                              : physics::ContinuousGame::untilStill);
        }
        return judged(world.state(), assignment);
    });
}

Tally LogicPlay::twoBirdsIntoOneVariable() const
{
    return tallyOver(4 * variables(), [&](int index) {
        return judged(m_game.replay(m_start, {shotThatSets(index / 4, index % 2 == 0),
                                              shotThatSets(index / 4, index % 4 < 2)}));
    });
}

Tally LogicPlay::sweep(int angles, int powers, const physics::Shots& opening) const
{
    const physics::GameState opened = m_game.replay(m_start, opening);
    return tallyOver(angles * powers, [&](int index) {
        const int step = index / powers;
        // Any other angle flies away from the machine.
        const physics::Shot shot{-90 + 180 * (step + 0.5) / angles,
                                 (index % powers + 1.0) / powers};
        return judged(m_game.play(opened, shot));
    });
}

Tally LogicPlay::hastyGames(int count, std::uint64_t seed) const
{
    const double leftmost = shotThatSets(0, true).power;
    const double rightmost = shotThatSets(variables() - 1, false).power;
    return tallyOver(count, [&](int index) {
        common::Random random(common::subSeed(seed, index));
        physics::ContinuousGame world(m_game);
        for (int turn = 0; turn < variables(); ++turn) {
            const double angle = random.between(20, 70);
            world.play({angle, random.between(leftmost, rightmost)},
                       turn + 1 < variables() ? 0 : physics::ContinuousGame::untilStill);
        }
        return judged(world.state());
    });
}

Tally LogicPlay::solver(double effort, std::uint64_t seed) const
{
    const agents::Solution found = agents::solve(
        m_game, m_start,
        {.seed = seed, .effort = effort, .retries = 0, .goal = agents::SolverGoal::FirstWin});
    return judged(m_game.replay(m_start, found.shots));
}

} // namespace topple::testing
