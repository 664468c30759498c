#include "physics/play/rest_check.h"
#include "physics/play/turn.h"
#include "physics/world/bird_queue.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class WorldEdgesTest : public QObject {
    Q_OBJECT

    static physics::Level levelOfWidth(int width, std::vector<physics::LevelObject> objects)
    {
        physics::Level level = levelWith(std::move(objects));
        level.width = width;
        return level;
    }

    static physics::Level narrowLevelWith(std::vector<physics::Bird> birds)
    {
        physics::Level level = levelOfWidth(1, {pigAt(2, skin)});
        level.birds = std::move(birds);
        return level;
    }

private Q_SLOTS:
    void theGroundDependsOnTheWidth()
    {
        const std::vector<physics::Interval> grounds{
            {-8.75, 8.75}, {-17.5, 17.5}, {-21.9, 30.6}, {-26.25, 43.7}};
        for (int width = 1; width <= 4; ++width) {
            const physics::Level level = levelOfWidth(width, {});
            COMPARE_NEAR(physics::groundOf(level, gameRules()).low, grounds[width - 1].low, 0.04);
            COMPARE_NEAR(physics::groundOf(level, gameRules()).high, grounds[width - 1].high, 0.04);
            QVERIFY(physics::groundOf(level, earlierRules()) == grounds[1]);
        }
    }

    void aPlankPastTheEndOfTheGroundFalls()
    {
        const physics::Level level = levelOfWidth(1, {blockAt("RectMedium", -9.1, skin)});
        QCOMPARE(physics::checkRest(level, gameRules()).verdict, physics::Verdict::Collapses);
        QVERIFY(physics::isAtRest(level, earlierRules()));
    }

    void aWideLevelHasGroundOnTheRightButNotOnTheFarLeft()
    {
        QVERIFY(physics::isAtRest(levelOfWidth(3, {pigAt(24, skin)}), gameRules()));
        QVERIFY(!physics::isAtRest(levelOfWidth(3, {pigAt(-24, skin)}), gameRules()));
    }

    void thePostIsLeftOfTheSlingshotsPosition()
    {
        // It spans -8.19 to -7.94 at its foot.
        QVERIFY(physics::isAtRest(levelWith({blockAt("SquareTiny", -7.81, skin)}), gameRules()));
        QVERIFY(!physics::isAtRest(levelWith({blockAt("SquareTiny", -8.26, skin)}), gameRules()));
    }

    void aBirdThatWaitsOutsideTheWorldIsNotOffered()
    {
        // The second red bird ends at -8.73, just inside. A yellow one ends at -8.85.
        const physics::Level reds = narrowLevelWith({{"BirdRed"}, {"BirdRed"}, {"BirdRed"}});
        QCOMPARE(physics::birdsOutside(reds, gameRules()), std::vector{2});
        const physics::Level mixed = narrowLevelWith({{"BirdWhite"}, {"BirdYellow"}, {"BirdBlue"}});
        QCOMPARE(physics::birdsOutside(mixed, gameRules()), (std::vector{1, 2}));
        QCOMPARE(physics::Game(mixed, gameRules()).birds().size(), 1U);
        QCOMPARE(physics::Game(mixed, earlierRules()).birds().size(), 3U);
    }

    void aBirdCountsItsWayInItsOwnWidthsFromTheStartOfItsRow()
    {
        physics::Level level = narrowLevelWith(std::vector<physics::Bird>(11, {"BirdWhite"}));
        level.slingshot.x = -4;
        level.birds[4] = {"BirdBlue"};
        // White birds pace 1.4. The second row may start 0.5 further left, and a pace from there.
        QCOMPARE(physics::birdsOutside(level, gameRules()), (std::vector{8, 9}));
    }

    void theUsualLayoutHasRoomForAnyQueue()
    {
        physics::Level level = levelWith({});
        level.birds.assign(50, {"BirdWhite"});
        QVERIFY(physics::birdsOutside(level, gameRules()).empty());
    }

    void makingRoomWidensByTheLeast()
    {
        physics::Level level = narrowLevelWith({{"BirdRed"}, {"BirdRed"}});
        physics::makeRoomForBirds(level, gameRules());
        QCOMPARE(level.width, 1);
        level.birds.push_back({"BirdRed"});
        physics::makeRoomForBirds(level, gameRules());
        QCOMPARE(level.width, 2);
    }

    void aStudyGetsItsBirdsInANarrowLevel()
    {
        const physics::Game game =
            physics::Game(narrowLevelWith({{"BirdRed"}, {"BirdBlue"}, {"BirdBlack"}}), gameRules())
                .withBirdsRepeated(9);
        QCOMPARE(game.birds().size(), 9U);
        QCOMPARE(game.birds()[2]->name, "BirdRed");
        QCOMPARE(game.level().width, 1);
    }

    void aBirdIsSpentOnlyOnceItHasQuiteStopped()
    {
        const physics::Game game(levelWith({pigAt(-15, skin)}), gameRules());
        physics::Turn turn(game, game.start(), {0, 0.9});
        double lastSpeed = 0;
        double struck = 0;
        while (!turn.projectiles().empty()) {
            const physics::Projectile bird = turn.projectiles().front();
            lastSpeed = bird.velocity.length();
            turn.step();
            struck = bird.hasStruck ? struck : turn.time();
        }
        QVERIFY(turn.time() - struck >= 3 && lastSpeed < 0.002);
        // The game looks once a second.
        COMPARE_NEAR(std::remainder(turn.time() - struck, 1), 0, 1e-6);
    }

    void theGameCreatesSceneryPigsBlocksPlatformsAndTntInTurn()
    {
        const physics::Level level =
            levelWith({tntAt(0, skin), physics::platformOver({{0, 1}, {0, 1}}, gameRules()),
                       blockAt("RectFat", 2, skin), pigAt(4, skin), blockAt("RectFat", 6, skin)});
        std::vector<int> order;
        for (const physics::Body& body : physics::bodiesAsCreated(level, gameRules())) {
            order.push_back(body.object);
        }
        QCOMPARE(order, (std::vector{-1, -1, -1, 3, 2, 4, 1, 0}));
    }
};

TOPPLE_SUITE(WorldEdgesTest)

} // namespace topple::testing

#include "world_edges_test.moc"
