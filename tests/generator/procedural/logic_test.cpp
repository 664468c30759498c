#include "app/formats/game/rule_suggestion.h"
#include "physics/play/rest_check.h"
#include "tests/support/corpus.h"
#include "tests/support/logic_play.h"
#include "tests/support/series.h"
#include "tests/support/suite.h"

namespace topple::testing {

class LogicTest : public QObject {
    Q_OBJECT

    using Formula = procedural::Formula;
    using Kind = procedural::Refusal::Kind;

    static const procedural::Method& method() { return *procedural::findMethod("logic"); }

    static std::optional<Kind> refusalFor(const procedural::Request& request)
    {
        const auto refusal = procedural::refusalOf(method(), request);
        return refusal ? std::optional(refusal->kind) : std::nullopt;
    }

    static std::optional<Kind> refusalUnder(const std::function<void(physics::RuleSet&)>& change)
    {
        physics::RuleSet rules = logicRules();
        change(rules);
        return refusalFor({rules});
    }

private Q_SLOTS:
    void anAssignmentKillsThePigsOfTheClausesThatItSatisfies_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("solutions");
        QTest::newRow("the paper's") << "(x|-z|y) & (x|-x|-y) & (-y|-x|z) & (-z|y|z)" << 6;
        QTest::newRow("unit and repeated") << "(a or a) and not b and (b or a or b)" << 1;
        QTest::newRow("an empty clause") << "(a or b) and false" << 0;
        QTest::newRow("an unused variable") << "(b or true) and a and c" << 2;
        QTest::newRow("one variable") << "not a" << 1;
    }
    void anAssignmentKillsThePigsOfTheClausesThatItSatisfies()
    {
        QFETCH(const QString, text);
        const Tally tally = LogicPlay(formulaOf(text.toStdString())).everyAssignment();
        QCOMPARE(tally.faults, 0);
        QTEST(tally.wins, "solutions");
    }

    void seededLevelsAreWonExactlyByTheirSolutions()
    {
        for (const bool isSatisfiable : {true, false}) {
            const Formula formula = seededFormula(4, 6, isSatisfiable, 1);
            const LogicPlay level(formula);
            const Tally tally = level.everyAssignment();
            QCOMPARE(tally.plays, 16);
            QCOMPARE(tally.faults, 0);
            QCOMPARE(tally.wins, std::ssize(formula.solutions()));
            QCOMPARE(level.disturbedGames(4, 1).faults, 0);
        }
    }

    void theLongestWayFitsIntoATurn()
    {
        Formula formula = seededFormula(Formula::mostVariables, Formula::mostClauses, true, 1);
        std::ranges::fill(formula.clauses, procedural::Clause{{procedural::Literal{}}});
        const LogicPlay level(formula);
        const physics::Game& game = level.game();
        QCOMPARE(game.birds().size(), formula.variables.size());
        QCOMPARE(game.outcomeOf(game.play(game.start(), level.shotThatSets(0, true))),
                 physics::Outcome::Won);
    }

    void noCheatIsFound()
    {
        const LogicPlay level(contradictionIn(2));
        for (const Tally& tally :
             {level.twoBirdsIntoOneVariable(), level.sweep(18, 10), level.hastyGames(12, 1),
              level.sweep(12, 6, {level.shotThatSets(0, false)})}) {
            QVERIFY(tally.kills > 0);
            QCOMPARE(tally.faults, 0);
        }
        QCOMPARE(level.solver(0.3, 1).faults, 0);
    }

    void levelsOfAllSizesRestAreInViewAndSuggestTheirRules()
    {
        for (int clauses = 1; clauses <= Formula::mostClauses; ++clauses) {
            const int variables = (clauses * Formula::mostVariables + 9) / Formula::mostClauses;
            const physics::Level level =
                procedural::logicLevelOf(seededFormula(variables, clauses, true, 2), logicRules());
            QVERIFY(physics::isAtRest(level, logicRules()));
            QCOMPARE(app::RuleSuggestion::nameFor(level), "logic");
            const physics::Camera& camera = level.camera;
            const physics::Box view{
                physics::Interval::around(camera.position.x, camera.minWidth),
                physics::Interval::around(camera.position.y, camera.minWidth * 9 / 16)};
            for (const physics::LevelObject& object : level.objects) {
                const physics::Outline outline =
                    present(physics::bodyOf(object, logicRules())).outline();
                QVERIFY(view.hull(physics::boundsOf(outline)) == view);
            }
        }
    }

    void drawnLevelsDifferAndComeUnfurnishedWithTheirSolutions()
    {
        procedural::Request request{logicRules()};
        request.values.changed = {{"variables", 3}};
        request.pigs = {3, 4};
        const auto series = seriesOf(method(), request, 1, 2);
        QCOMPARE(series.size(), 2);
        QVERIFY(series[0].note.formula != series[1].note.formula);
        for (const procedural::GeneratedLevel& made : series) {
            const Formula formula = present(made.note.formula);
            QCOMPARE(formula.clauses.size(), 4);
            QVERIFY(made.piece.level == procedural::logicLevelOf(formula, logicRules()));
            QCOMPARE(present(present(made.solution).odds).reliability, 1);
        }
    }

    void aDrawnFormulaRepeatsNoClause()
    {
        for (const procedural::GeneratedLevel& made : seriesOf(method(), {logicRules()}, 1, 3)) {
            const Formula formula = present(made.note.formula);
            for (const procedural::Clause& clause : formula.clauses) {
                QCOMPARE(std::ranges::count(formula.clauses, clause), 1);
            }
        }
    }

    void whatCannotBeMetIsRefused()
    {
        procedural::Request request{logicRules()};
        request.values.text = "a and not a";
        QCOMPARE(refusalFor(request), std::nullopt);
        request.palette.forbidden.insert({"stone", "Circle"});
        QCOMPARE(refusalFor(request), Kind::GadgetForbidden);
        request.verifies = true;
        QCOMPARE(refusalFor(request), Kind::Unsatisfiable);
        request.pigs = {11, 12};
        QCOMPARE(refusalFor(request), Kind::PigsAreClauses);
        request.values.text.clear();
        QCOMPARE(refusalFor(request), Kind::TooManyPigs);
    }

    void rulesAreJudgedByWhatTheySayAndNotByTheirName()
    {
        QCOMPARE(refusalFor({gameRules()}), Kind::NoGadgetParts);
        QCOMPARE(refusalUnder([](auto& rules) { rules.name = "mine"; }), std::nullopt);
        QCOMPARE(refusalUnder([](auto& rules) { rules.materials = gameRules().materials; }),
                 Kind::BreakableBalls);
        QCOMPARE(refusalUnder([](auto& rules) { rules.engine.continuousCollision = false; }),
                 Kind::LeakyWalls);
        QCOMPARE(refusalUnder([](auto& rules) { rules.launch.speedPerPull = 5; }),
                 Kind::GadgetsFail);
        QCOMPARE(refusalUnder([](auto& rules) { rules.block.linearDamping = 20; }),
                 Kind::GadgetsFail);
    }
};

TOPPLE_SUITE(LogicTest)

} // namespace topple::testing

#include "logic_test.moc"
