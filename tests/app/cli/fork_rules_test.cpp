#include "app/formats/game/level_reader.h"
#include "app/formats/game/rule_set_file.h"
#include "app/formats/game/rule_suggestion.h"
#include "physics/play/rest_check.h"
#include "tests/support/cli_driver.h"
#include "tests/support/corpus.h"
#include "tests/support/suite.h"

namespace topple::testing {

class ForkRulesTest : public QObject {
    Q_OBJECT

    static constexpr const char* novelLevel = TOPPLE_TEST_DATA "/novelty.xml";

    const physics::RuleSet m_rules = app::RuleSetFile::load("phy-q");

private Q_SLOTS:
    void aForksLevelSuggestsItsRulesUnlessSomeWereChosen()
    {
        const CliDriver cli;
        const CliOutcome usual = cli.run({"check", novelLevel});
        QCOMPARE(usual.status, 1);
        VERIFY_CONTAINS(usual.err, "Try --rules phy-q.");
        const CliOutcome own = cli.run({"check", novelLevel, "--rules", "phy-q"});
        QCOMPARE(own.status, 0);
        VERIFY_CONTAINS(own.err, "Fan (Novelty) is not in the rule set, so 1 object will not be");
        QVERIFY(!own.err.contains("Try"));
        QVERIFY(!cli.run({"check", novelLevel, "--rules", "science-birds"}).err.contains("Try"));
        QVERIFY(!cli.run({"check", TOPPLE_TEST_DATA "/level.xml"}).err.contains("Try"));
    }

    void whatOnlyTheForkKnowsSurvivesAProjectAndItsExport()
    {
        const CliDriver cli;
        QCOMPARE(cli.run({"convert", novelLevel, "a.topple", "--rules", "phy-q"}).status, 0);
        QVERIFY(!cli.run({"convert", "a.topple", "a.xml"}).err.contains("Left out"));
        QVERIFY(app::LevelReader::load(cli.path("a.xml"), m_rules).level ==
                app::LevelReader::load(novelLevel, m_rules).level);
        VERIFY_CONTAINS(cli.run({"convert", novelLevel, "b.xml"}).err, "Left out");
        QCOMPARE(app::LevelReader::load(cli.path("b.xml"), m_rules).level.objects.size(), 3U);
    }

    void drawingsAndGeneratorsWorkUnderAForksRules_data()
    {
        QTest::addColumn<QString>("rules");
        QTest::newRow("phy-q") << "phy-q";
        QTest::newRow("llms4pcg") << "llms4pcg";
    }

    void drawingsAndGeneratorsWorkUnderAForksRules()
    {
        QFETCH(const QString, rules);
        const CliDriver cli;
        const auto run = [&](const QStringList& arguments) {
            return cli.run(arguments + QStringList{"--rules", rules}).status;
        };
        const QString house = TOPPLE_SOURCE "/resources/samples/house.svg";
        QCOMPARE(run({"build", house, "--verify", "-o", "house.xml"}), 0);
        QCOMPARE(run({"check", "house.xml"}), 0);
        for (const QString method : {"structures", "mcts", "quotes", "scrap"}) {
            QCOMPARE(run({"generate", "--method", method, "--count", "1", "-o", method}), 0);
            QCOMPARE(run({"check", method + "/level-04.xml"}), 0);
        }
    }

    void theForksOwnLevelsAreRecognisedAndStand()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        for (const QString& path : corpusLevels()) {
            const bool isOfTheFork =
                path.contains("/levels/phy-q") || path.contains("/levels/novphy");
            const physics::Level level = app::LevelReader::load(path, m_rules).level;
            QVERIFY2(app::RuleSuggestion::nameFor(level).value_or("") ==
                         (isOfTheFork ? "phy-q" : ""),
                     qPrintable(path));
            if (path.contains("/phy-q-templates/")) {
                QVERIFY2(physics::checkRest(level, m_rules).verdict != physics::Verdict::Collapses,
                         qPrintable(path));
            }
        }
    }
};

TOPPLE_SUITE(ForkRulesTest)

} // namespace topple::testing

#include "fork_rules_test.moc"
