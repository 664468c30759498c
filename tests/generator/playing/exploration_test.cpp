#include "app/formats/game/rule_set_file.h"
#include "generator/agents/agents.h"
#include "generator/agents/solver/exploration.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class ExplorationTest : public QObject {
    Q_OBJECT

    const physics::RuleSet m_rules = app::RuleSetFile::load("phy-q");

    /// The pig's house opens away from the slingshot, towards a wall from which a bird can bounce.
    [[nodiscard]] physics::Level houseFacingAWall(bool isShut) const
    {
        physics::Level level = physics::emptyLevel(m_rules);
        level.birds = {{"BirdRed"}};
        level.objects = {
            {.kind = physics::ObjectKind::Pig, .type = "BasicSmall", .pose = {{-2.6, -3.262}}},
            physics::platformOver({{-4, -3.6}, {-3.5, -1.5}}, m_rules),
            physics::platformOver({{-4, -2}, {-1.9, -1.5}}, m_rules),
            physics::platformOver({{-0.5, 0}, {-3.5, 2}}, m_rules)};
        if (isShut) {
            level.objects.push_back(physics::platformOver({{-2.2, -2}, {-3.5, -1.5}}, m_rules));
        }
        return level;
    }

private Q_SLOTS:
    void aBounceIsFoundAndReplays()
    {
        const physics::Game game(houseFacingAWall(false), m_rules);
        const std::optional<physics::Shots> shots = agents::exploreForWin(game, game.start(), {});
        QCOMPARE(game.outcomeOf(game.replay(game.start(), shots.value_or(physics::Shots()))),
                 physics::Outcome::Won);
        QVERIFY(agents::exploreForWin(game, game.start(), {}) == shots);
        const agents::Solution solution = agents::solve(game, game.start());
        QVERIFY(solution.isSolved && solution.odds && solution.unreached.empty());
    }

    void aShutHouseGivesNoWin()
    {
        const physics::Game game(houseFacingAWall(true), m_rules);
        QVERIFY(!agents::solve(game, game.start(), {.effort = 0.1}).isSolved);
    }

    void aLargeLevelIsNotExplored()
    {
        physics::Level level = blockField(40);
        level.objects.push_back(pigAt(-6, skin));
        const physics::Game game(level, gameRules());
        QVERIFY(!agents::exploreForWin(game, game.start(), {}));
    }
};

TOPPLE_SUITE(ExplorationTest)

} // namespace topple::testing

#include "exploration_test.moc"
