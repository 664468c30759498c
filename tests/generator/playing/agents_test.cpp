#include "app/formats/game/rule_set_file.h"
#include "generator/agents/rating.h"
#include "generator/agents/solver/robustness.h"
#include "generator/analysis/first_shots.h"
#include "generator/common/thread_limit.h"
#include "physics/play/turn.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

namespace topple::testing {

class AgentsTest : public QObject {
    Q_OBJECT

    static physics::Game gameWith(const std::vector<physics::Bird>& birds,
                                  std::vector<physics::LevelObject> objects,
                                  const physics::RuleSet& rules = gameRules())
    {
        physics::Level level = levelWith(std::move(objects));
        level.birds = birds;
        return {level, rules};
    }

    static physics::LevelObject terrain(physics::Box box)
    {
        return physics::platformOver(box, gameRules());
    }

    /// What the agent's first shot strikes first: an object's index, or less than 0.
    static int firstStruckBy(std::string_view agent, const physics::Game& game)
    {
        const physics::GameState start = game.start();
        agents::AttemptContext context{common::Random(1)};
        physics::Turn turn(game, start,
                           agents::findAgent(agent)->make({game, start})->choose(start, context));
        const auto isStrike = [](const physics::GameEvent& it) {
            return it.kind == physics::GameEvent::Kind::Strike;
        };
        while (!turn.isOver() && std::ranges::none_of(turn.events(), isStrike)) {
            turn.step();
        }
        const auto strike = std::ranges::find_if(turn.events(), isStrike);
        return strike == turn.events().end() ? -2 : strike->object;
    }

private Q_SLOTS:
    void everyAgentKillsAPigInTheOpenWithShotsThatReplay()
    {
        const physics::Game game = gameWith({{"BirdRed"}, {"BirdRed"}}, {pigAt(3, skin)});
        const physics::GameState start = game.start();
        QVERIFY(!agents::agentKinds().empty());
        for (const agents::AgentKind& kind : agents::agentKinds()) {
            const agents::Solution played = agents::attempt(*kind.make({game, start}), game, start);
            QVERIFY2(played.isSolved, kind.name.data());
            QVERIFY(agents::confirm(game, start, played.shots).isSolved);
        }
    }

    void eachHeuristicGoesForItsOwnTarget()
    {
        // Two pigs under a roof of terrain, and one in the open.
        const std::vector<physics::LevelObject> rest{
            pigAt(4.2, skin), pigAt(4.9, skin), pigAt(-3, skin), terrain({{3.7, 6}, {-2.9, -2.7}}),
            terrain({{3.7, 3.9}, {-3.5, -2.9}})};
        const auto with = [&](std::vector<physics::LevelObject> first) {
            first.insert(first.end(), rest.begin(), rest.end());
            return first;
        };
        QCOMPARE(firstStruckBy("pigs", gameWith({{"BirdRed"}}, rest)), 2);
        QCOMPARE(firstStruckBy("tnt", gameWith({{"BirdRed"}}, with({tntAt(3.3, skin)}))), 0);
        QCOMPARE(firstStruckBy("round",
                               gameWith({{"BirdRed"}}, with({blockAt("Circle", 4, 0.8 + skin)}))),
                 0);

        const physics::Game perch = gameWith(
            {{"BirdRed"}}, {blockAt("RectBig", 2, skin, 90), blockAt("RectBig", 2, 2.06 + 2 * skin),
                            pigAt(1.4, 2.28 + 3 * skin), pigAt(2.6, 2.28 + 3 * skin)});
        const int support = firstStruckBy("supports", perch);
        QVERIFY2(support == 0 || support == 1, qPrintable(QString::number(support)));

        std::vector<physics::LevelObject> walls;
        for (const double x : {-2.0, -1.6, -1.2, 5.0, 5.4, 5.8}) {
            walls.push_back(blockAt("RectBig", x, skin, 90));
            walls.back().material = x < 0 ? "stone" : "ice";
        }
        walls.insert(walls.end(), {pigAt(-0.7, skin), pigAt(6.3, skin)});
        const int wall = firstStruckBy("material", gameWith({{"BirdBlue"}}, walls));
        QVERIFY2(wall >= 0 && walls.at(wall).material == "ice", qPrintable(QString::number(wall)));
    }

    void theSolverTapsToReachAPigOutOfRange()
    {
        const physics::Game game =
            gameWith({{"BirdYellow"}}, {terrain({{8.5, 9.5}, {3.8, 4}}), pigAt(9, 7.5 + skin)});
        QVERIFY(!game.ballistics().aimAt({9, 4.2}, physics::Arc::Low));
        const agents::Solution solution = agents::solve(game, game.start());
        QVERIFY(solution.isSolved && solution.shots.at(0).tap);
    }

    void theSolverLooksAheadToTheBirdsThatFollow()
    {
        // The greedy use of the yellow bird is the pair in range, which leaves the red one
        // helpless.
        const physics::Game game = gameWith({{"BirdYellow"}, {"BirdRed"}},
                                            {terrain({{8.5, 9.5}, {3.8, 4}}), pigAt(9, 7.5 + skin),
                                             pigAt(0, skin), pigAt(0.5, skin)});
        QVERIFY(agents::solve(game, game.start()).isSolved);
    }

    void namesThePigThatNoShotReaches()
    {
        const physics::Game game =
            gameWith({{"BirdRed"}, {"BirdRed"}},
                     {pigAt(0, skin), pigAt(6, skin), terrain({{5, 5.3}, {-3.5, -2}}),
                      terrain({{6.7, 7}, {-3.5, -2}}), terrain({{5, 7}, {-2, -1.7}})});
        const agents::Solution solution =
            agents::solve(game, game.start(), {.fallbacks = {physics::Shots{{80, 1}}}});
        QVERIFY(!solution.isSolved && !solution.robustness);
        QCOMPARE(solution.pigsLeft, 1);
        QCOMPARE(solution.unreached, std::vector{1});
    }

    void robustnessIsTheShareOfPlaysThatStillWin()
    {
        const physics::Game game(pigOnALedge(), gameRules());
        const physics::GameState start = game.start();
        physics::Shot shot = present(game.ballistics().aimAt({4, 0.3}, physics::Arc::Low));
        QCOMPARE(agents::robustnessOf(game, start, {shot}), 1);
        while (agents::confirm(game, start, {{shot.angle + 0.2}}).isSolved) {
            shot.angle += 0.2;
        }
        QCOMPARE(agents::robustnessOf(game, start, {shot}), 0.5);
        QCOMPARE(agents::solve(game, start).robustness, 1);
    }

    void solvingDoesNotDependOnTheThreadsAndWorksUnderOtherRules()
    {
        const physics::RuleSet classic = app::RuleSetFile::load("classic");
        const physics::Game game =
            gameWith({{"BirdBlue"}, {"BirdWhite"}, {"BirdBlack"}}, hut().objects, classic);
        const agents::Solution parallel = agents::solve(game, game.start());
        const common::ThreadLimit limit(1);
        QVERIFY(parallel.isSolved);
        QVERIFY(agents::solve(game, game.start()).shots == parallel.shots);
    }

    void aStoppedSearchClaimsNothing()
    {
        const std::stop_source source;
        source.request_stop();
        const physics::Game game(hut(), gameRules());
        QVERIFY(agents::solve(game, game.start()).isSolved);
        QVERIFY(!agents::solve(game, game.start(), {.stop = source.get_token()}).isSolved);
    }

    void ratingsFallWithNoiseAndRepeatWithTheSeed()
    {
        const physics::Game game(pigOnALedge(), gameRules());
        const auto rateAt = [&](double noise) {
            return agents::rate(*agents::findAgent("naive"), game, game.start(),
                                {.attempts = 20, .noise = noise});
        };
        QCOMPARE(rateAt(0).solveRate, 1);
        COMPARE_NEAR(rateAt(0).scoreRate, 1, 1e-9);
        QVERIFY(rateAt(8).solveRate > 0 && rateAt(8).solveRate < 0.7);
        COMPARE_NEAR(rateAt(8).scoreRate, rateAt(8).solveRate, 1e-9);
    }

    void theChartPeaksAtBothArcs()
    {
        const physics::Game game(pigOnALedge(), gameRules());
        const std::vector<analysis::FirstShot> chart =
            analysis::chartFirstShots(game, game.start());
        for (const physics::Arc arc : {physics::Arc::Low, physics::Arc::High}) {
            const double angle = present(game.ballistics().aimAt({4, 0.3}, arc)).angle;
            QCOMPARE(chart.at(std::lround(angle) + 10).pigs, 1);
        }
        QCOMPARE(chart.at(45 + 10).score, 0);
    }
};

TOPPLE_SUITE(AgentsTest)

} // namespace topple::testing

#include "agents_test.moc"
