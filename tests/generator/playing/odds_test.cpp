#include "generator/agents/solver/disturbed_game.h"
#include "generator/furnishing/furnishing.h"
#include "generator/procedural/procedural.h"
#include "physics/play/continuous_game.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <set>

namespace topple::testing {

class OddsTest : public QObject {
    Q_OBJECT

    const agents::OddsDef m_manyGames{.games = 40};

    static physics::Level withBirds(physics::Level level, int count)
    {
        level.birds.assign(count, {"BirdRed"});
        return level;
    }

private Q_SLOTS:
    void oneWorldKeepsTheRulesOfATurn()
    {
        const physics::Game game(withBirds(levelWith({pigAt(-2, skin), pigAt(6, skin)}), 2),
                                 gameRules());
        physics::ContinuousGame world(game);
        physics::GameState rebuilt = game.start();
        for (const auto& [x, left] : {std::pair(6.0, 1), {-2.0, 0}}) {
            const physics::Shot shot =
                present(game.ballistics().aimAt({x, -3.2}, physics::Arc::High));
            world.play(shot, 10);
            rebuilt = game.play(rebuilt, shot);
            QCOMPARE(game.pigsLeft(world.state().objects), left);
            QCOMPARE(game.pigsLeft(rebuilt.objects), left);
        }
        QCOMPARE(world.state().birdsUsed, 2);
    }

    void aTapIsTimedFromItsOwnLaunch()
    {
        physics::Level level = levelWith(
            {physics::platformOver({{8.5, 9.5}, {3.8, 4}}, gameRules()), pigAt(9, 7.5 + skin)});
        level.birds = {{"BirdYellow"}};
        const physics::Game alone(level, gameRules());
        const physics::Shot boosted = agents::solve(alone, alone.start()).shots.at(0);
        QVERIFY(boosted.tap);

        const physics::Game game = alone.withBirdsRepeated(2);
        physics::ContinuousGame world(game);
        world.play({-45, 0.2}, 0);
        QCOMPARE(game.outcomeOf(world.state()), physics::Outcome::Open);
        world.play(boosted, 0);
        QCOMPARE(game.outcomeOf(world.state()), physics::Outcome::Won);
    }

    void disturbedGamesDifferFromEachOtherAndRepeatWithTheSeed()
    {
        const physics::Game game(hut(), gameRules());
        const physics::Shot shot{30, 0.9, 1};
        std::set<double> angles;
        std::set<double> taps;
        std::set<int> firstCreated;
        for (const agents::GamesFor use : {agents::GamesFor::Search, agents::GamesFor::Measure}) {
            for (const agents::DisturbedGame& disturbed :
                 agents::disturbedGames(game, 10, use, 1)) {
                const physics::Shot played = disturbed.asPlayed(shot, 0);
                COMPARE_NEAR(played.angle, shot.angle, 0.25);
                QVERIFY(played == disturbed.asPlayed(shot, 0) &&
                        played != disturbed.asPlayed(shot, 1));
                angles.insert(played.angle);
                taps.insert(present(played.tap));
                firstCreated.insert(disturbed.game().bodiesAsCreated().front().object);
            }
        }
        QCOMPARE(angles.size(), 20U);
        QCOMPARE(taps.size(), 3U);
        QVERIFY(firstCreated.size() > 2);
    }

    void aGrazingShotWinsAboutHalfButAimingAnewWinsAll()
    {
        const physics::Game game(withBirds(pigOnALedge(), 2), gameRules());
        const agents::Solution lucky =
            agents::assess(game, game.start(), {grazingShot(game)}, m_manyGames);
        const agents::Odds odds = present(lucky.odds);
        COMPARE_NEAR(odds.reliability, 0.5, 0.25);
        QVERIFY(odds.winRate() > 0.9);
        QCOMPARE(odds.withBirds(1).winRate(), odds.reliability);
        QCOMPARE(odds.birdsForWinRate(agents::Solution::winnableRate), 2);
        QCOMPARE(lucky.winnability(), agents::Winnability::Winnable);
        QVERIFY(!lucky.holdsUp() && !agents::seemsReliable(game, lucky.shots));
    }

    void withNoBirdToSpareItIsNotWinnable()
    {
        const physics::Game game(pigOnALedge(), gameRules());
        const agents::Solution lucky =
            agents::assess(game, game.start(), {grazingShot(game)}, m_manyGames);
        QVERIFY(lucky.isSolved && lucky.needsABird());
    }

    void theSolverTakesTheMiddleOfAWindowOverAKeptLuckyWin()
    {
        const physics::Game game(pigOnALedge(), gameRules());
        const agents::Solution solution =
            agents::solve(game, game.start(), {.fallbacks = {physics::Shots{grazingShot(game)}}});
        QVERIFY(solution.holdsUp() && agents::seemsReliable(game, solution.shots));
        QCOMPARE(agents::oddsOf(game, game.start(), solution.shots, {.games = 40, .seed = 99})
                     .reliability,
                 1);
    }

    void everyShotOfASolutionIsPlayed()
    {
        physics::Level level = withBirds(hut(), 6);
        level.objects.insert(level.objects.end(), {pigAt(3, skin), pigAt(6, skin)});
        const physics::Game game(level, gameRules());
        for (const agents::SolverGoal goal :
             {agents::SolverGoal::FirstWin, agents::SolverGoal::Reliable}) {
            const agents::Solution solution = agents::solve(game, game.start(), {.goal = goal});
            const agents::Solution replayed = agents::confirm(game, game.start(), solution.shots);
            QVERIFY(replayed.isSolved && replayed.shots == solution.shots);
            QCOMPARE(replayed.score, solution.score);
        }
    }

    void aVerifiedLevelHoldsUpInGamesThatItsSearchNeverSaw()
    {
        const procedural::Request request{
            .rules = gameRules(), .pigs = procedural::CountRange{3, 3}, .verifies = true};
        const procedural::GeneratedLevel level = present(
            procedural::generateLevel(*procedural::findMethod("structures"), request, 5, 0));
        const agents::Solution solution = present(level.solution);
        QVERIFY(solution.holdsUp());
        const physics::Game game(level.piece.level, gameRules());
        QVERIFY(agents::oddsOf(game, game.start(), solution.shots, {.games = 20, .seed = 99})
                    .reliability >= 0.7);
    }
};

TOPPLE_SUITE(OddsTest)

} // namespace topple::testing

#include "odds_test.moc"
