#include "app/formats/game/level_reader.h"
#include "generator/editing/dropping.h"
#include "generator/editing/mending.h"
#include "generator/editing/snapping.h"
#include "generator/furnishing/remedies.h"
#include "physics/world/body.h"
#include "tests/support/dice.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class EditingTest : public QObject {
    Q_OBJECT

    using ProblemKind = editing::ProblemKind;

    static physics::Box boxOf(const physics::Level& level, int index)
    {
        return editing::boundsOf(level.objects[index], gameRules());
    }

    static std::vector<editing::Problem> problemsOf(const physics::Level& level)
    {
        return editing::diagnose(level, gameRules()).problems;
    }

    static physics::Level hutWith(const std::vector<physics::LevelObject>& more)
    {
        physics::Level level = hut();
        editing::append(level, more);
        return level;
    }

private Q_SLOTS:
    void fourQuarterTurnsAndTwoMirrorsChangeNothing()
    {
        const physics::Level start =
            hutWith({blockAt("Triangle", 3, skin), blockAt("TriangleHole", 4, 1, 30)});
        const editing::Selection all{0, 1, 2, 3, 4, 5};
        physics::Level level = start;
        for (int turn = 0; turn < 4; ++turn) {
            editing::rotate(level, all, 90, gameRules());
            QCOMPARE(level.objects[0].pose.rotation == start.objects[0].pose.rotation, turn == 3);
        }
        for (const editing::Axis axis :
             {editing::Axis::X, editing::Axis::X, editing::Axis::Y, editing::Axis::Y}) {
            const physics::Level before = level;
            editing::mirror(level, all, axis, gameRules());
            QVERIFY(level != before);
        }
        for (const int index : all) {
            QVERIFY(
                (level.objects[index].pose.position - start.objects[index].pose.position).length() <
                0.011);
            QCOMPARE(level.objects[index].pose.rotation, start.objects[index].pose.rotation);
        }
    }

    void mirrorsARightTriangle()
    {
        physics::Level level = levelWith({blockAt("Triangle", 0, skin)});
        const auto lean = [&] {
            return physics::centroidOf(editing::outlineOf(level.objects[0], gameRules())) -
                   level.objects[0].pose.position;
        };
        editing::mirror(level, {0}, editing::Axis::X, gameRules());
        QVERIFY(lean().x > 0.1 && lean().y < -0.1);
        editing::mirror(level, {0}, editing::Axis::Y, gameRules());
        QVERIFY(lean().x > 0.1 && lean().y > 0.1);
    }

    void alignsAndDistributes()
    {
        physics::Level level = levelWith(
            {blockAt("SquareSmall", 0, 1), blockAt("RectBig", 2, 2), blockAt("SquareTiny", 7, 3)});
        editing::align(level, {0, 1, 2}, editing::Alignment::Top, gameRules());
        editing::distribute(level, {0, 1, 2}, editing::Axis::X, gameRules());
        COMPARE_NEAR(boxOf(level, 0).y.high, -3.5 + 3.21, 1e-4);
        COMPARE_NEAR(boxOf(level, 1).x.low - boxOf(level, 0).x.high,
                     boxOf(level, 2).x.low - boxOf(level, 1).x.high, 1e-3);
    }

    void retypingKeepsTheFootInPlace()
    {
        physics::Level level = levelWith({blockAt("SquareTiny", 0, skin), pigAt(2, skin)});
        editing::retype(level, {0, 1}, physics::ObjectKind::Block, "SquareHole", gameRules());
        QVERIFY(level == levelWith({blockAt("SquareHole", 0, skin), pigAt(2, skin)}));
    }

    void stretchesOneSideOfAPlatform()
    {
        physics::Level level = levelWith({physics::platformOver({{0, 2}, {0, 1}}, gameRules())});
        editing::stretch(level.objects[0], {1, 0}, {1, 5}, gameRules());
        COMPARE_NEAR(boxOf(level, 0).x.low, 0, 1e-3);
        COMPARE_NEAR(boxOf(level, 0).x.high, 3, 1e-3);
        COMPARE_NEAR(boxOf(level, 0).height(), 1, 1e-3);
    }

    void snapsFacesOneSkinApartAndCentresTogether()
    {
        const physics::Level level = hutWith({blockAt("SquareSmall", 0.04, 1.17)});
        const editing::Snapper snapper(level, {4}, gameRules());
        const physics::Box snapped =
            boxOf(level, 4).shifted(snapper.snap(boxOf(level, 4), 0.1).offset);
        COMPARE_NEAR(snapped.y.low - boxOf(level, 2).y.high, skin, 1e-9);
        COMPARE_NEAR(snapped.x.centre(), 0, 1e-9);
        QVERIFY(snapper.snap(boxOf(level, 4).shifted({5, 3}), 0.1).guides.empty());
    }

    void droppedStacksAreAtRest()
    {
        Dice dice(1);
        for (int round = 0; round < 20; ++round) {
            physics::Level level = levelWith({});
            for (const char* type : {"RectBig", "RectFat", "SquareHole", "RectSmall", "Triangle"}) {
                level.objects.push_back(
                    blockAt(type, dice.within(0.05),
                            2.0 * static_cast<double>(level.objects.size()) + dice.within(0.5)));
            }
            editing::drop(level, {0, 1, 2, 3, 4}, gameRules());
            QVERIFY(physics::checkRest(level, gameRules()).largestMove < 0.003);
        }
    }

    void dropsPastANeighbourAndOutOfAnOverlap()
    {
        physics::Level level =
            levelWith({blockAt("SquareHole", 0, skin), blockAt("SquareHole", 0.84 + skin, 3),
                       blockAt("SquareSmall", 0, 0.3)});
        editing::drop(level, {1, 2}, gameRules());
        QVERIFY(level ==
                levelWith({blockAt("SquareHole", 0, skin), blockAt("SquareHole", 0.84 + skin, skin),
                           blockAt("SquareSmall", 0, 0.84 + 2 * skin)}));
    }

    void whatGrazesAWallLandsBesideIt()
    {
        const auto walls =
            editing::obstaclesOf(levelWith({blockAt("SquareHole", 0, skin)}), {}, gameRules());
        const auto landingFrom = [&](double x) {
            return editing::landingMove(
                editing::piecesOf(blockAt("SquareSmall", x, 0.2), gameRules()), walls, gameRules());
        };
        const double beside = (0.84 + 0.43) / 2 + skin;
        COMPARE_NEAR(landingFrom(-0.55).x, 0.55 - beside, 1e-6);
        COMPARE_NEAR(landingFrom(-0.55).y, skin - 0.2, 1e-6);
        QCOMPARE(landingFrom(-0.3).x, 0);
        COMPARE_NEAR(landingFrom(-0.3).y, 0.84 + 2 * skin - 0.2, 1e-6);
    }

    void droppingSeparatingAndPickingFollowAConcaveOutline()
    {
        const physics::RuleSet& rules = oddRules();
        const auto heightOf = [](const physics::Level& level) {
            return level.objects[1].pose.position.y + 3.5;
        };
        physics::Level level = levelWith({odd("Frame", 0, skin), odd("Cube", 0.3, 1.2)});
        QCOMPARE(editing::objectAt(level, {0.3, -2.3}, 0.1, rules), 1);
        QCOMPARE(editing::objectAt(level, {0.3, -2.8}, 0.1, rules), 0);
        QCOMPARE(editing::objectsTouching(level, {{0, 0.2}, {-2.4, -2.3}}, rules),
                 editing::Selection{1});
        editing::drop(level, {1}, rules);
        COMPARE_NEAR(heightOf(level), 0.7 + 2 * skin, 1e-4);

        level = levelWith({odd("Arch", 0, skin), odd("Cube", 0.45, 0.21 + skin)});
        editing::separate(level, rules);
        COMPARE_NEAR(level.objects[1].pose.position.x, 0.4 - skin, 1e-4);
        QVERIFY(heightOf(level) < 0.3 && physics::isAtRest(level, rules));
    }

    void aMirroredLopsidedBlockKeepsItsFoot()
    {
        for (const char* type : {"Triangle", "CircleSmall", "Circle", "TriangleHole"}) {
            physics::Level level = levelWith({blockAt(type, 2, skin, 20)});
            editing::mirror(level, {0}, editing::Axis::X, gameRules());
            COMPARE_NEAR(boxOf(level, 0).y.low, -3.5 + skin, 2e-4);
        }
    }

    void findsNothingWrongWithAGoodLevel() { QVERIFY(problemsOf(hut()).empty()); }

    void findsAndMendsEachProblem_data()
    {
        QTest::addColumn<physics::Level>("level");
        QTest::addColumn<ProblemKind>("kind");
        physics::Level noBirds = hut();
        noBirds.birds.clear();
        QTest::newRow("slight overlap")
            << hutWith({blockAt("SquareHole", 3, skin), blockAt("SquareSmall", 3.5, skin)})
            << ProblemKind::Settles;
        QTest::newRow("overlap") << hutWith({blockAt("SquareHole", 3, skin),
                                             blockAt("SquareSmall", 3.1, skin)})
                                 << ProblemKind::Overlaps;
        QTest::newRow("floating") << hutWith({blockAt("RectMedium", 3, 0.865 + skin),
                                              blockAt("SquareSmall", 3, 1.1 + skin)})
                                  << ProblemKind::Floats;
        QTest::newRow("floating at an odd height")
            << hutWith({blockAt("SquareSmall", 3, 1.234)}) << ProblemKind::Floats;
        QTest::newRow("overhang") << hutWith({blockAt("RectFat", 3, skin, 90),
                                              blockAt("RectBig", 3.6, 0.85 + 2 * skin)})
                                  << ProblemKind::WouldFall;
        QTest::newRow("beyond the edge")
            << hutWith({blockAt("RectFat", 30, skin)}) << ProblemKind::OutsideWorld;
        QTest::newRow("underground")
            << hutWith({blockAt("RectFat", 4, -2)}) << ProblemKind::OutsideWorld;
        QTest::newRow("unknown") << hutWith(
                                        {{.kind = physics::ObjectKind::Foreign, .type = "Trigger"}})
                                 << ProblemKind::Unknown;
        QTest::newRow("no pigs") << levelWith({blockAt("RectFat", 0, skin)}) << ProblemKind::NoPigs;
        QTest::newRow("no birds") << noBirds << ProblemKind::NoBirds;
        physics::Level narrow = hut();
        narrow.width = 1;
        physics::Level overTheEdge = narrow;
        overTheEdge.objects.push_back(blockAt("RectBig", 9.2, skin));
        QTest::newRow("past the ground") << overTheEdge << ProblemKind::OutsideWorld;
        narrow.birds.assign(3, {"BirdWhite"});
        QTest::newRow("birds outside") << narrow << ProblemKind::BirdsOutside;
        QTest::newRow("a little above the ground")
            << hutWith({blockAt("RectFat", 3, 0.15)}) << ProblemKind::Settles;
        physics::Level adrift = hut();
        adrift.slingshot.y = 0;
        QTest::newRow("slingshot in the air") << adrift << ProblemKind::SlingshotInAir;
        adrift.slingshot.y = -4;
        QTest::newRow("slingshot under ground") << adrift << ProblemKind::SlingshotBuried;
        QTest::newRow("slingshot in a hill")
            << hutWith({physics::platformOver({{-10, -6}, {-3.5, -1}}, gameRules())})
            << ProblemKind::SlingshotBuried;
    }

    void findsAndMendsEachProblem()
    {
        QFETCH(physics::Level, level);
        QFETCH(ProblemKind, kind);
        const editing::Problem problem = problemsOf(level).at(0);
        QCOMPARE(problem.kind, kind);
        QVERIFY(!editing::remediesFor(kind).empty());
        for (const editing::Remedy remedy : editing::remediesFor(kind)) {
            const physics::Level mended =
                editing::mended(level, problem, remedy, gameRules(), furnishing::addMissing);
            QVERIFY2(problemsOf(mended).empty(),
                     qPrintable(QString::number(static_cast<int>(remedy))));
            QVERIFY(mended.objects[0] == level.objects[0]);
            QVERIFY(remedy == editing::Remedy::Remove ||
                    mended.objects.size() >= level.objects.size());
        }
    }

    void otherPeoplesLevelsAreAtRestAfterOneRemedy()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        for (const QString& path : corpusLevels("iratus-aves") + corpusLevels("phy-q")) {
            const physics::Level level = app::LevelReader::load(path, gameRules()).level;
            QCOMPARE(editing::footingOf(level, gameRules()), editing::Footing::Stands);
            const std::vector<editing::Problem> problems = problemsOf(level);
            if (!problems.empty() && problems.back().isHarmless()) {
                const physics::Level settled =
                    editing::mended(level, problems.back(), editing::Remedy::KeepSettledPose,
                                    gameRules(), furnishing::addMissing);
                QVERIFY2(physics::isAtRest(settled, gameRules()), qPrintable(path));
                QCOMPARE(settled.objects.size(), level.objects.size());
            }
        }
    }

    void separatesAStackBuiltEdgeToEdge()
    {
        physics::Level level = levelWith({pigAt(5, 0)});
        for (int index = 0; index < 18; ++index) {
            const int row = index / 3;
            level.objects.push_back(blockAt("RectFat", 0.85 * (index % 3), 0.43 * row));
        }
        QVERIFY(!physics::isAtRest(level, gameRules()));
        editing::separate(level, gameRules());
        QVERIFY(physics::isAtRest(level, gameRules()));
        QVERIFY(boxOf(level, 18).y.high < -3.5 + 6 * 0.445 + 0.01);
    }
};

TOPPLE_SUITE(EditingTest)

} // namespace topple::testing

#include "editing_test.moc"
