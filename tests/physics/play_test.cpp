#include "app/formats/game/rule_set_file.h"
#include "physics/play/turn.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

/// Each figure here is worked out from the game's rules, not taken from a run.
class PlayTest : public QObject {
    Q_OBJECT

    using Kind = physics::GameEvent::Kind;
    static constexpr double flightGravity = 9.81 * 0.48;

    /// The pig is behind the slingshot, so that it keeps the game open.
    static physics::Game gameOf(const std::string& bird,
                                std::vector<physics::LevelObject> objects = {},
                                const physics::RuleSet& rules = gameRules())
    {
        objects.push_back(pigAt(-15, skin));
        physics::Level level = levelWith(objects);
        level.birds = {{bird}};
        return {level, rules};
    }

    static void runFor(physics::Turn& turn, double seconds)
    {
        for (long step = std::lround(seconds / 0.02); step > 0; --step) {
            turn.step();
        }
    }

    static physics::GameEvent runUntil(physics::Turn& turn, Kind kind)
    {
        while (!turn.isOver()) {
            turn.step();
            const auto found = std::ranges::find(turn.events(), kind, &physics::GameEvent::kind);
            if (found != turn.events().end()) {
                return *found;
            }
        }
        throw std::runtime_error("The turn ended first");
    }

    static double headingOf(physics::Vec2 velocity)
    {
        return physics::toDegrees(std::atan2(velocity.y, velocity.x));
    }

private Q_SLOTS:
    void aBirdLeavesFromThePulledPositionAtTenTimesThePull()
    {
        const physics::Game game = gameOf("BirdRed");
        const physics::Projectile bird =
            physics::Turn(game, game.start(), {30, 0.5}).projectiles().at(0);
        COMPARE_NEAR(bird.pose.position.x, -8.15 - 0.5 * std::sqrt(0.75), 1e-5);
        COMPARE_NEAR(bird.pose.position.y, -1.7 - 0.25, 1e-5);
        COMPARE_NEAR(bird.velocity.length(), 5, 1e-5);
        COMPARE_NEAR(headingOf(bird.velocity), 30, 1e-4);
    }

    void theRangeAt45DegreesIsSpeedSquaredOverGravity()
    {
        const physics::Game game = gameOf("BirdRed");
        physics::Turn turn(game, game.start(), {45, 1});
        const physics::Vec2 start = turn.projectiles().at(0).pose.position;
        do {
            turn.step();
        } while (turn.projectiles().at(0).pose.position.y > start.y);
        // Within the way of one step.
        COMPARE_NEAR(turn.projectiles().at(0).pose.position.x - start.x, 100 / flightGravity, 0.15);
    }

    void theReachIsAsTheRulesSay()
    {
        const physics::Ballistics ballistics = gameOf("BirdRed").ballistics();
        for (const physics::Vec2 highest : {physics::Vec2{5, 3.7}, {7, 2.3}, {9, 0.7}}) {
            // The figures are for a parabola, and Box2D's steps fall about 0.13 further by then.
            QVERIFY(ballistics.aimAt(highest - physics::Vec2{0, 0.25}, physics::Arc::Low));
            QVERIFY(!ballistics.aimAt(highest, physics::Arc::Low));
        }
    }

    void anAimedShotPassesThroughItsTargetOnEitherArcAndSide()
    {
        const physics::Ballistics ballistics = gameOf("BirdRed").ballistics();
        for (const physics::Vec2 target : {physics::Vec2{2, 1}, {8, -3}, {-14, -2}}) {
            for (const physics::Arc arc : {physics::Arc::Low, physics::Arc::High}) {
                double nearest = 1e9;
                for (const physics::Vec2 place :
                     ballistics.pathOf(present(ballistics.aimAt(target, arc)))) {
                    nearest = std::min(nearest, (place - target).length());
                }
                QVERIFY(nearest < 0.12);
            }
        }
    }

    void theGuideIsWhereTheBirdFlies()
    {
        const physics::Game game = gameOf("BirdRed");
        physics::Turn turn(game, game.start(), {52, 0.9});
        runFor(turn, 2);
        QVERIFY(
            (turn.projectiles().at(0).pose.position - game.ballistics().pathOf({52, 0.9}).at(100))
                .length() < 1e-3);
    }

    void blueBecomesThree()
    {
        const physics::Game game = gameOf("BirdBlue");
        physics::Turn turn(game, game.start(), {40, 1});
        runFor(turn, 1);
        const physics::Vec2 before = turn.projectiles().at(0).velocity;
        turn.tap();
        QCOMPARE(turn.projectiles().size(), 3U);
        for (int bird = 0; bird < 3; ++bird) {
            const physics::Vec2 after = turn.projectiles().at(bird).velocity;
            COMPARE_NEAR(after.length(), before.length(), 1e-4);
            COMPARE_NEAR(headingOf(after) - headingOf(before), 15 - 10 * bird, 1e-3);
        }
        runFor(turn, 0.1);
        QCOMPARE(std::ranges::count(turn.projectiles(), false, &physics::Projectile::hasStruck), 3);
        QVERIFY(!turn.canTap());
    }

    void yellowGainsItsImpulseOverItsMass()
    {
        const physics::Game game = gameOf("BirdYellow");
        physics::Turn turn(game, game.start(), {40, 1});
        runFor(turn, 1);
        const physics::Vec2 before = turn.projectiles().at(0).velocity;
        turn.tap();
        const physics::Vec2 after = turn.projectiles().at(0).velocity;
        COMPARE_NEAR(after.length(), before.length() + 4 / 0.5, 1e-4);
        COMPARE_NEAR(headingOf(after), headingOf(before), 1e-3);
    }

    void whiteDropsAnEggThatExplodesOnContact()
    {
        const physics::Game game = gameOf("BirdWhite");
        physics::Turn turn(game, game.start(), {40, 1});
        runFor(turn, 1);
        const physics::Projectile before = turn.projectiles().at(0);
        turn.tap();
        COMPARE_NEAR(turn.projectiles().at(0).velocity.y, before.velocity.y + 10, 1e-4);
        QVERIFY(turn.projectiles().at(1).velocity == (physics::Vec2{0, -6}));
        const physics::Vec2 blast = runUntil(turn, Kind::Explosion).place;
        COMPARE_NEAR(blast.x, before.pose.position.x, 0.01);
        COMPARE_NEAR(blast.y, -3.5 + 0.29, 0.03);
    }

    void blackExplodesAtATapOrAfterItsFuse()
    {
        const physics::Game game = gameOf("BirdBlack");
        physics::Turn tapped(game, game.start(), {40, 1, 1});
        runUntil(tapped, Kind::Explosion);
        COMPARE_NEAR(tapped.time(), 1.02, 1e-9);

        physics::Turn left(game, game.start(), {10, 1});
        runUntil(left, Kind::Strike);
        const double struck = left.time();
        QVERIFY(left.canTap());
        runUntil(left, Kind::Explosion);
        COMPARE_NEAR(left.time() - struck, 0.6, 1e-9);
    }

    void aTapCountsOnlyBetweenTheSlingshotAndTheFirstContact()
    {
        const physics::Game game = gameOf("BirdYellow");
        physics::Turn turn(game, game.start(), {5, 1, 0.1});
        runFor(turn, 0.2);
        QVERIFY(!turn.shot().tap && !turn.canTap());
        runFor(turn, 0.2);
        QVERIFY(turn.canTap());
        runUntil(turn, Kind::Strike);
        QVERIFY(!turn.canTap());
    }

    void damageIsSpeedTimesTheBirdsFactor_data()
    {
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("bird");
        QTest::addColumn<QString>("material");
        QTest::addColumn<double>("factor");
        QTest::addColumn<double>("life");
        QTest::newRow("red, stone") << "science-birds" << "BirdRed" << "stone" << 1.0 << 5.0;
        QTest::newRow("blue, wood") << "science-birds" << "BirdBlue" << "wood" << 0.25 << 5.0;
        QTest::newRow("blue, stone") << "science-birds" << "BirdBlue" << "stone" << 0.0 << 5.0;
        QTest::newRow("blue, ice") << "science-birds" << "BirdBlue" << "ice" << 2.0 << 5.0;
        QTest::newRow("yellow, wood") << "science-birds" << "BirdYellow" << "wood" << 1.0 << 5.0;
        QTest::newRow("classic yellow") << "classic" << "BirdYellow" << "wood" << 2.4 << 5.0;
        QTest::newRow("classic black") << "classic" << "BirdBlack" << "stone" << 2.5 << 10.0;
        QTest::newRow("classic red, stone") << "classic" << "BirdRed" << "stone" << 1.0 << 10.0;
        QTest::newRow("classic red, ice") << "classic" << "BirdRed" << "ice" << 1.0 << 2.5;
    }

    void damageIsSpeedTimesTheBirdsFactor()
    {
        QFETCH(QString, rules);
        QFETCH(QString, bird);
        QFETCH(QString, material);
        QFETCH(double, factor);
        QFETCH(double, life);
        const physics::RuleSet ruleSet = app::RuleSetFile::load(rules);
        physics::LevelObject post = blockAt("RectBig", -5.5, skin, 90);
        post.material = material.toStdString();
        const physics::Game game = gameOf(bird.toStdString(), {post}, ruleSet);
        physics::Turn turn(game, game.start(), {0, 0.7});
        const physics::GameEvent strike = runUntil(turn, Kind::Strike);
        const double speed = std::hypot(7, flightGravity * (turn.time() - 0.02));
        QCOMPARE(strike.object, 0);
        COMPARE_NEAR(turn.objects()[0].damage, factor * speed, 0.01);
        QCOMPARE(turn.objects()[0].alive, factor * speed < life);
        QCOMPARE(game.scoreOf(turn.objects()), factor * speed < life ? 0 : 25);
    }

    void anExplosionReachesWhatTouchesItsCircle()
    {
        const physics::Vec2 centre = gameOf("BirdBlack").ballistics().pathOf({45, 1}).at(60);
        const auto perched = [&](double dx) {
            physics::LevelObject block = blockAt("SquareHole", centre.x + dx, 0);
            block.pose.position.y = centre.y - 1;
            const double foot = centre.y - 1 - 0.42 - skin;
            return std::array{block,
                              physics::platformOver({physics::Interval::around(centre.x + dx, 0.2),
                                                     {foot - 0.1, foot}},
                                                    gameRules())};
        };
        // A block 1 below and dx beside has its nearest corner at hypot(dx - 0.42, 0.58).
        for (const auto& [dx, isReached] : {std::pair(2.25, true), std::pair(2.42, false)}) {
            const physics::Game game = gameOf("BirdBlack", {perched(dx)[0], perched(dx)[1]});
            physics::Turn turn(game, game.start(), {45, 1});
            runFor(turn, 1.2);
            turn.tap();
            const double distance = std::hypot(dx, 1);
            COMPARE_NEAR(turn.objects()[0].damage, isReached ? 3 / distance : 0, 0.01);
            COMPARE_NEAR(turn.objects()[0].velocity.length(),
                         isReached ? 1.5 / distance / (0.84 * 0.84) : 0, 0.01);
        }
    }

    void tntSetsOffAChainThatWins()
    {
        const physics::Game game(
            levelWith({tntAt(0, skin), tntAt(1.4, skin), tntAt(2.8, skin), pigAt(4.1, skin)}),
            gameRules());
        physics::Turn turn(game, game.start(),
                           present(game.ballistics().aimAt({0, -3.1}, physics::Arc::High)));
        runUntil(turn, Kind::Explosion);
        QCOMPARE(std::ranges::count(turn.events(), Kind::Explosion, &physics::GameEvent::kind), 3);
        QCOMPARE(game.outcomeOf(turn.state()), physics::Outcome::Won);
        QCOMPARE(game.scoreOf(turn.objects()), 50);
    }

    void aBirdIsSpentNoSoonerThanThreeSecondsAfterItsContact()
    {
        const physics::Game game = gameOf("BirdRed");
        // Straight down through the slingshot's post, which is not solid to birds.
        physics::Turn turn(game, game.start(), {-88, 0.2});
        QVERIFY(runUntil(turn, Kind::Strike).place.y < -3.2);
        const double struck = turn.time();
        runUntil(turn, Kind::BirdSpent);
        COMPARE_NEAR(turn.time() - struck, 3, 1e-9);
        QVERIFY(turn.isOver());
        QCOMPARE(game.outcomeOf(turn.state()), physics::Outcome::Lost);
    }

    void aMissLeavesTheLevelExactlyAsItWas()
    {
        const physics::Game game(hut(), gameRules());
        const physics::GameState start = game.start();
        QVERIFY(game.play(start, {150, 1}).objects == start.objects);
    }

    void whatAStruckBlockRestsOnTakesNoDamageFromThat()
    {
        const physics::Game game = gameOf("BirdRed", {blockAt("SquareHole", -5, skin),
                                                      blockAt("SquareHole", -5, 0.84 + 2 * skin)});
        physics::Turn turn(game, game.start(), {12, 0.52});
        QCOMPARE(runUntil(turn, Kind::Strike).object, 1);
        runFor(turn, 0.02);
        QCOMPARE(turn.objects()[0].damage, 0);
    }

    void aTappedTurnReplaysExactly()
    {
        physics::Level level = hut();
        level.birds = {{"BirdBlue"}};
        const physics::Game game(level, gameRules());
        physics::Turn turn(game, game.start(), {10, 1});
        runFor(turn, 0.54);
        turn.tap();
        while (!turn.isOver()) {
            turn.step();
        }
        QCOMPARE(turn.shot().tap, 0.54);
        QVERIFY(turn.state() != game.play(game.start(), {10, 1}));
        QVERIFY(turn.state() == game.replay(game.start(), {turn.shot()}));
    }

    void knowsWhyALevelCannotBePlayed()
    {
        QCOMPARE(physics::Game(levelWith({}), gameRules()).unplayable(),
                 physics::Unplayable::NoPigs);
        QCOMPARE(gameOf("BirdOfAFork").unplayable(), physics::Unplayable::NoBirds);
    }
};

TOPPLE_SUITE(PlayTest)

} // namespace topple::testing

#include "play_test.moc"
