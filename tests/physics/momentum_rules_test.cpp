#include "app/formats/game/rule_set_file.h"
#include "physics/play/continuous_game.h"
#include "physics/play/rest_check.h"
#include "physics/play/turn.h"
#include "physics/world/damage.h"
#include "tests/support/suite.h"

#include <numbers>

namespace topple::testing {

/// Each figure here is worked out from the rules of Phy-Q's game, not taken from a run.
class MomentumRulesTest : public QObject {
    Q_OBJECT

    using Kind = physics::GameEvent::Kind;
    using Object = physics::LevelObject;
    static constexpr double ground = -3.5;
    static constexpr double gravity = 9.81 * 0.48;

    const physics::RuleSet m_rules = app::RuleSetFile::load("phy-q");

    [[nodiscard]] Object standing(Object object, double x, double foot = 0.015) const
    {
        object.pose.position =
            physics::positionOnFoot(physics::shapeOf(object, m_rules), {x, ground + foot});
        return object;
    }

    [[nodiscard]] Object pig(const std::string& type, double x, double foot = 0.015) const
    {
        return standing({.kind = physics::ObjectKind::Pig, .type = type}, x, foot);
    }

    /// A pig behind the slingshot keeps the game open.
    [[nodiscard]] physics::Game gameOf(std::vector<Object> objects,
                                       const std::string& bird = "BirdRed") const
    {
        physics::Level level = physics::emptyLevel(m_rules);
        level.objects = std::move(objects);
        level.objects.push_back(pig("BasicSmall", -16));
        level.birds = {{bird}};
        return {level, m_rules};
    }

    [[nodiscard]] physics::Body block(const std::string& type, const std::string& material) const
    {
        return physics::bodyOf({.type = type, .material = material}, m_rules)
            .value_or(physics::Body{});
    }

    static physics::GameEvent first(Kind kind, physics::Turn& turn)
    {
        while (!turn.isOver() &&
               std::ranges::count(turn.events(), kind, &physics::GameEvent::kind) == 0) {
            turn.step();
        }
        const auto found = std::ranges::find(turn.events(), kind, &physics::GameEvent::kind);
        return found != turn.events().end() ? *found : throw std::runtime_error("No such event");
    }

    static physics::Shot shotAt(int object, const physics::Game& game)
    {
        return game.ballistics()
            .aimAt(game.level().objects[object].pose.position, physics::Arc::Low)
            .value_or(physics::Shot{});
    }

private Q_SLOTS:
    void massAndLifeGoByTypeAndMaterial()
    {
        COMPARE_NEAR(block("RectFat", "stone").mass, 4 * 0.7636 * 0.3772, 1e-9);
        COMPARE_NEAR(block("Triangle", "ice").mass, 0.75 * 0.75 * 0.75 / 2, 1e-9);
        QCOMPARE(block("Circle", "stone").mass, block("Circle", "ice").mass);
        QCOMPARE(block("RectBig", "wood").life, 100);
        QCOMPARE(block("SquareTiny", "ice").life, 13);
    }

    void aBirdIsATrueCircleThatBouncesAndRolls()
    {
        const physics::Shape& shape = m_rules.birds.front().shape;
        COMPARE_NEAR(physics::areaOf(shape), std::numbers::pi * 0.17 * 0.17, 1e-12);
        COMPARE_NEAR(shape.bounds().x.high, 0.22, 1e-9);

        const physics::Game game = gameOf({});
        physics::Turn turn(game, game.start(), {20, 0.6});
        double falling = 0;
        while (!turn.projectiles().at(0).hasStruck) {
            falling = turn.projectiles().at(0).velocity.y;
            turn.step();
        }
        COMPARE_NEAR(turn.projectiles().at(0).velocity.y, -0.43 * falling, 0.1);
        while (turn.time() < 4) {
            turn.step();
        }
        // A polygon's centre would bob.
        for (int step = 0; step < 25; ++step, turn.step()) {
            const physics::Projectile bird = turn.projectiles().at(0);
            QVERIFY(bird.velocity.x > 0.1);
            COMPARE_NEAR(physics::centroidOf(shape, bird.pose).y, ground + 0.17, 0.011);
        }
    }

    void aBirdHurtsABlockByItsMomentumLessTheDefence()
    {
        const physics::Game game =
            gameOf({standing({.type = "Circle", .material = "stone"}, -6)}, "BirdBlack");
        physics::Turn turn(game, game.start(), shotAt(0, game));
        const physics::GameEvent strike = first(Kind::Strike, turn);
        QCOMPARE(strike.object, 0);
        const double damage = 11.22 * strike.speed * 0.754 * 2.5 - 15;
        COMPARE_NEAR(turn.objects()[0].damage, damage, 1e-6);
        QCOMPARE(game.scoreOf(turn.objects()), 10 * std::lround(damage));
    }

    void aPigFromWhichABirdBouncesIsHurtByItsOwnMass()
    {
        const physics::Game game = gameOf({pig("BasicBig", -8)});
        physics::Turn turn(game, game.start(), shotAt(0, game));
        const double speed = first(Kind::Strike, turn).speed;
        COMPARE_NEAR(turn.objects()[0].damage, 5.61 * speed * 0.702 - 1, 1e-6);
    }

    void onlyAHitThatLeavesMoreLifeThanItTookScores()
    {
        QCOMPARE(physics::pointsForHit(20.4, 21, m_rules), 200);
        QCOMPARE(physics::pointsForHit(20.4, 20, m_rules), 0);
        QCOMPARE(physics::pointsForHit(1.4, 50, m_rules), 0);
    }

    void nothingIsHurtInTheFirstTwoSeconds()
    {
        const auto survivesAFallOf = [&](double seconds) {
            const double height = gravity * seconds * seconds / 2;
            return gameOf({pig("BasicSmall", 0, height)}).start().objects[0].alive;
        };
        QVERIFY(survivesAFallOf(1.5));
        QVERIFY(!survivesAFallOf(2.2));
    }

    void theGraceEndsWithTheFirstShot()
    {
        const physics::Game game = gameOf({pig("BasicSmall", -9)});
        physics::ContinuousGame world(game);
        world.play(shotAt(0, game), 0);
        QVERIFY(!world.state().objects[0].alive);
    }

    void eachExplosionHasItsOwnFiguresAndFadesToItsEdge()
    {
        const physics::Game game = gameOf({pig("BasicBig", -6), pig("BasicBig", 0)}, "BirdBlack");
        physics::Shot shot = shotAt(0, game);
        shot.tap = 0.5;
        physics::Turn turn(game, game.start(), shot);
        const physics::GameEvent blast = first(Kind::Explosion, turn);
        const double distance = (game.start().objects[0].pose.position - blast.place).length();
        QCOMPARE(blast.radius, 3);
        COMPARE_NEAR(turn.objects()[0].damage, 20 * (1 - distance / 3), 1e-4);
        QCOMPARE(turn.objects()[1].damage, 0);
        QCOMPARE(physics::weakened(100, 1.25, m_rules.explosionOf(physics::Explosive::Tnt)), 50);
        QCOMPARE(m_rules.explosionOf(physics::Explosive::Egg).damage, 200);
    }

    void unusedBirdsScoreAtAWinAlone()
    {
        physics::Level level = physics::emptyLevel(m_rules);
        level.objects = {pig("BasicSmall", -5)};
        level.birds = {{"BirdRed"}, {"BirdRed"}, {"BirdRed"}};
        const physics::Game game(level, m_rules);
        const physics::GameState missed = game.play(game.start(), {170, 1});
        QCOMPARE(game.scoreOf(missed), 0);
        QCOMPARE(game.scoreOf(game.play(missed, shotAt(0, game))), 15'000);
        QCOMPARE(game.highestScore(), 25'000);
    }

    void whatIsUnbreakableHasNoLifeOfItsOwnLeft()
    {
        physics::Level level = physics::emptyLevel(m_rules);
        level.objects = {standing({.type = "RectFat", .material = "ice"}, 0, 60)};
        QVERIFY(!physics::checkRest(level, m_rules).destroyed.empty());
        QVERIFY(physics::checkRest(level, physics::unbreakable(m_rules)).destroyed.empty());
    }
};

TOPPLE_SUITE(MomentumRulesTest)

} // namespace topple::testing

#include "momentum_rules_test.moc"
