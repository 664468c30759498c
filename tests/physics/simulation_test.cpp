#include "app/formats/game/level_reader.h"
#include "app/formats/game/rule_set_file.h"
#include "physics/play/rest_check.h"
#include "physics/play/simulation.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class SimulationTest : public QObject {
    Q_OBJECT

    static physics::Level tower(double gap)
    {
        std::vector<physics::LevelObject> blocks;
        blocks.reserve(12);
        for (int storey = 0; storey < 12; ++storey) {
            blocks.push_back(blockAt("RectFat", 0, gap + storey * (0.43 + gap)));
        }
        return levelWith(blocks);
    }

    static physics::RestReport reportOn(const std::vector<physics::LevelObject>& objects,
                                        const physics::RuleSet& rules = gameRules())
    {
        return physics::checkRest(levelWith(objects), rules);
    }

private Q_SLOTS:
    void aTowerWithSkinsBetweenItsBlocksIsAtRest()
    {
        const physics::RestReport report = physics::checkRest(tower(skin), gameRules());
        QCOMPARE(report.verdict, physics::Verdict::AtRest);
        QVERIFY(report.largestMove < 0.003);
        COMPARE_NEAR(report.seconds, 0.5, 0.05);
    }

    void aTowerBuiltEdgeToEdgeJumps()
    {
        const physics::RestReport report = physics::checkRest(tower(0), gameRules());
        QCOMPARE(report.verdict, physics::Verdict::Settles);
        QVERIFY(report.largestMove > 0.1);
        QVERIFY(!physics::isAtRest(tower(0), gameRules()));
    }

    void judgesByHowFarThingsMove()
    {
        QCOMPARE(reportOn({blockAt("RectFat", 0, skin + 0.04)}).verdict, physics::Verdict::AtRest);
        QCOMPARE(reportOn({blockAt("RectFat", 0, skin + 0.3)}).verdict, physics::Verdict::Settles);
        QCOMPARE(reportOn({blockAt("RectFat", 0, skin + 0.5)}).verdict,
                 physics::Verdict::Collapses);
    }

    void aSlightOverlapIsNotAtRest()
    {
        const physics::RestReport report = reportOn({blockAt("RectFat", 0, -0.005)});
        QCOMPARE(report.verdict, physics::Verdict::Settles);
        QCOMPARE(report.overlapping, std::vector{0});
    }

    void everyObjectRestsOnItsBase()
    {
        QCOMPARE(gameRules().blocks.size(), 12U);
        for (const physics::BlockType& type : gameRules().blocks) {
            QVERIFY2(physics::isAtRest(
                         levelWith({blockAt(type.name, 0, skin), pigAt(3, skin), tntAt(5, skin)}),
                         gameRules()),
                     type.name.c_str());
        }
    }

    void whatBalancesOnAnOctagonTipsOnTheTrueOutline()
    {
        // The top of a big pig's octagon is flat. Its true outline has an ear on either side.
        const physics::LevelObject pig{.kind = physics::ObjectKind::Pig,
                                       .type = "BasicBig",
                                       .pose = {{3, -3.5 + skin + 0.485}}};
        const physics::Level level = levelWith({pig, blockAt("RectBig", 3.1, 0.97 + 2 * skin)});
        QVERIFY(physics::isAtRest(level, earlierRules()));
        QVERIFY(!physics::isAtRest(level, gameRules()));
    }

    void fallsUnderItsOwnGravityScale()
    {
        physics::Simulation simulation(levelWith({tntAt(0, 8), pigAt(3, 8)}), gameRules());
        const std::vector<physics::ObjectState> start = simulation.states();
        for (int step = 0; step < 50; ++step) {
            simulation.step();
        }
        // Semi-implicit Euler falls g t (t + dt) / 2.
        const double fall = 9.81 * 1.02 / 2;
        COMPARE_NEAR(start[0].pose.position.y - simulation.states()[0].pose.position.y, fall, 1e-3);
        COMPARE_NEAR(start[1].pose.position.y - simulation.states()[1].pose.position.y, fall / 2,
                     1e-3);
    }

    void aPigDiesOfAFallFasterThanItsLife()
    {
        // At half gravity it reaches its life of 2 in speed after 0.41.
        QVERIFY(reportOn({pigAt(2, 0.3)}).destroyed.empty());
        QCOMPARE(reportOn({pigAt(2, 0.6)}).destroyed, std::vector{0});
    }

    void whatLandsOnTheSeamOfTheGroundHitsBothTiles()
    {
        QCOMPARE(reportOn({pigAt(0, 0.3)}).destroyed, std::vector{0});
        QVERIFY(reportOn({pigAt(0, 0.3)}, earlierRules()).destroyed.empty());
    }

    void iceIsBrittleUnderTheClassicRulesOnly()
    {
        physics::LevelObject ice = blockAt("RectFat", 2, 3);
        ice.material = "ice";
        QVERIFY(reportOn({ice}).destroyed.empty());
        QCOMPARE(reportOn({ice}, app::RuleSetFile::load("classic")).destroyed, std::vector{0});
    }

    void explosionsChainAndHaveAReach()
    {
        // 3 / d of damage kills a life of 2 within 1.5.
        QCOMPARE(reportOn({tntAt(0, 1), tntAt(1.2, skin), pigAt(2.4, skin), pigAt(-2.6, skin)})
                     .destroyed,
                 (std::vector{0, 1, 2}));
    }

    void whatIsOutsideTheWorldDies()
    {
        physics::Level level = levelWith({blockAt("RectFat", 9.3, skin)});
        QVERIFY(physics::isAtRest(level, gameRules()));
        level.width = 1;
        QCOMPARE(physics::checkRest(level, gameRules()).destroyed, std::vector{0});
    }

    void theHandPullsABlock()
    {
        physics::Simulation simulation(hut(), gameRules());
        QVERIFY(!simulation.grab({5, 5}));
        QVERIFY(simulation.grab(hut().objects[2].pose.position));
        simulation.dragTo({2, 0});
        for (int step = 0; step < 100; ++step) {
            simulation.step();
        }
        QVERIFY((simulation.states()[2].pose.position - physics::Vec2{2, 0}).length() < 0.05);
    }

    void repeatsExactly()
    {
        const physics::Level heap =
            levelWith({blockAt("RectBig", 0, 1, 20), blockAt("Circle", 0.3, 3),
                       blockAt("Triangle", -0.4, 4, 70)});
        const physics::RestReport first = physics::checkRest(heap, gameRules());
        const physics::RestReport second = physics::checkRest(heap, gameRules());
        QVERIFY(first.largestMove > 1);
        QVERIFY(first.largestMove == second.largestMove && first.largestTurn == second.largestTurn);
    }

    void theLevelsOfIratusAvesSettle()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        for (const QString& path : corpusLevels("iratus-aves")) {
            QVERIFY2(
                physics::checkRest(app::LevelReader::load(path, gameRules()).level, gameRules())
                        .verdict == physics::Verdict::Settles,
                qPrintable(path));
        }
    }
};

TOPPLE_SUITE(SimulationTest)

} // namespace topple::testing

#include "simulation_test.moc"
