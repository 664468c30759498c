#include "physics/world/body.h"
#include "tests/support/cli_driver.h"
#include "tests/support/hand.h"
#include "tests/support/levels.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QStringEncoder>

namespace topple::testing {

class SolvingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSolutionIsWhatSolvePrintsAndItReplays()
    {
        const CliDriver cli;
        cli.writeLevel("hut.xml", hut());
        const CliOutcome solved = cli.run({"solve", "hut.xml", "-o", "hut.json", "--json"});
        QCOMPARE(solved.status, 0);
        QCOMPARE(cli.read("hut.json"), solved.out.toUtf8());
        QVERIFY(solved.json["shots"][0]["tap"].isNull() && solved.json["robustness"].isDouble());
        QCOMPARE(cli.run({"solve", "hut.xml", "--json", "--jobs", "1"}).out, solved.out);

        const CliOutcome replayed = cli.run({"replay", "hut.xml", "hut.json", "--json"});
        QCOMPARE(replayed.status, 0);
        QCOMPARE(replayed.json["pigs_left"], 0);
        QVERIFY(solved.json["score"].toInt() > 0);
        QCOMPARE(replayed.json["score"], solved.json["score"]);
        VERIFY_CONTAINS(cli.run({"solve", "hut.xml", "--agent", "pigs", "--attempts", "9"}).out,
                        "with 1 of 1 bird");
    }

    void quickStopsAtAWinAndTheFullSearchGivesItsOdds()
    {
        const CliDriver cli;
        cli.writeLevel("open.xml", levelWith({pigAt(1, skin)}));
        const CliOutcome quick =
            cli.run({"solve", "open.xml", "--quick", "-o", "win.json", "--json"});
        QCOMPARE(quick.json["solved"], true);
        QVERIFY(quick.json["reliability"].isNull() && quick.json["win_rate"].isNull());
        QCOMPARE(cli.run({"replay", "open.xml", "win.json"}).status, 0);

        const CliOutcome full = cli.run({"solve", "open.xml", "--json"});
        QCOMPARE(full.json["reliability"], 1);
        QCOMPARE(full.json["win_rate"], 1);
    }

    void birdsThatWaitOutsideTheWorldAreWarnedOfAndNotShot()
    {
        const CliDriver cli;
        physics::Level level = levelWith({pigAt(1, skin)});
        level.width = 1;
        level.birds.assign(4, {"BirdWhite"});
        cli.writeLevel("narrow.xml", level);
        for (const QString command :
             {"check narrow.xml", "solve narrow.xml", "convert narrow.xml copy.xml"}) {
            const CliOutcome outcome = cli.run(command.split(' ') << "--json");
            QCOMPARE(outcome.status, 0);
            QCOMPARE(outcome.json["warning_details"][0]["code"], "bird-outside");
            VERIFY_CONTAINS(outcome.err, "3 birds would wait outside");
        }
        QCOMPARE(cli.run({"solve", "narrow.xml", "--json"}).json["birds"], 1);
        QCOMPARE(cli.run({"furnish", "narrow.xml", "-o", "wide.xml", "--birds", "50"}).err, "");
        QCOMPARE(cli.run({"check", "wide.xml"}).err, "");
    }

    void aKeptWinIsStaleUnderOtherRules()
    {
        const CliDriver cli;
        const QString earlier = TOPPLE_TEST_DATA "/kept-win.topple";
        cli.run({"convert", earlier, "same.topple"});
        VERIFY_CONTAINS(cli.read("same.topple"), R"(<Solution stale="false")");
        cli.run({"convert", earlier, "corrected.topple", "--rules", "classic"});
        VERIFY_CONTAINS(cli.read("corrected.topple"), R"(<Solution stale="true")");
    }

    void noIsExitStatusOneAndWritesNothing()
    {
        const CliDriver cli;
        cli.writeLevel("far.xml",
                       levelWith({physics::platformOver({{15, 17}, {9, 9.5}}, gameRules()),
                                  pigAt(16, 13 + skin)}));
        const CliOutcome outcome = cli.run({"solve", "far.xml", "-o", "far.json"});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.out, "No solution found");
        VERIFY_CONTAINS(outcome.out, "No shot reached 1 pig");
        QCOMPARE(cli.names(), QStringList{"far.xml"});

        // As PowerShell saves it: UTF-16 with a mark.
        const QString text = "\ufeff{\"shots\": [{\"angle\": 5, \"power\": 1},\r\n{\"angle\": 9, "
                             "\"power\": 1, \"tap\": null}]}";
        cli.write("miss.json", QStringEncoder(QStringEncoder::Utf16LE).encode(text));
        const CliOutcome missed = cli.run({"replay", "far.xml", "miss.json", "--json"});
        QCOMPARE(missed.status, 1);
        QCOMPARE(missed.json["pigs_left"], 1);
        QCOMPARE(missed.json["warning_details"][0]["code"], "shots-unused");
    }

    void aLevelWithoutPigsOrBirdsGetsAClearMessage()
    {
        const CliDriver cli;
        physics::Level birdless = hut();
        birdless.birds.clear();
        cli.writeLevel("birdless.xml", birdless);
        cli.writeLevel("pigless.xml", blockField(12));
        cli.write("none.json", R"({"shots": []})");
        QCOMPARE(cli.run({"solve", "birdless.xml"}).status, 2);
        VERIFY_CONTAINS(cli.run({"solve", "birdless.xml"}).err,
                        "birdless.xml: The level has no birds");
        VERIFY_CONTAINS(cli.run({"replay", "pigless.xml", "none.json"}).err,
                        "pigless.xml: The level has no pigs");
    }

    void refusesAMalformedSolution_data()
    {
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("message");
        QTest::newRow("empty") << "" << "bad.json: The file is empty";
        QTest::newRow("cut short") << "{\n\"shots\": [{" << "bad.json:2: This is not a solution";
        QTest::newRow("a list") << "[]" << "one JSON object";
        QTest::newRow("no shots") << R"({"solved": true})" << R"(no list called "shots")";
        QTest::newRow("no object") << R"({"shots": [45]})" << "Shot 1 must be an object";
        QTest::newRow("text") << R"({"shots": [{"angle": "45", "power": 1}]})" << R"(for "angle")";
        QTest::newRow("power")
            << R"({"shots": [{"angle": 4, "power": 1}, {"angle": 4, "power": 90}]})"
            << R"(Shot 2 needs a number from 0 to 1 for "power")";
        QTest::newRow("tap") << R"({"shots": [{"angle": 4, "power": 1, "tap": -1}]})"
                             << R"(for "tap")";
    }

    void refusesAMalformedSolution()
    {
        QFETCH(QString, content);
        QFETCH(QString, message);
        const CliDriver cli;
        cli.writeLevel("hut.xml", hut());
        cli.write("bad.json", content.toUtf8());
        const CliOutcome outcome = cli.run({"replay", "hut.xml", "bad.json"});
        QCOMPARE(outcome.status, 2);
        QCOMPARE(outcome.err.count('\n'), 1);
        VERIFY_CONTAINS(outcome.err, message);
    }

    void aVerifiedBuildIsWonByItsSolution()
    {
        const CliDriver cli;
        QVERIFY(drawByHand(randomTowers(2), {}, 2).image.save(cli.path("sketch.png")));
        const CliOutcome built =
            cli.run({"build", "sketch.png", "-o", "level.xml", "--verify", "--solution",
                     "level.json", "--pigs", "3", "--difficulty", "easy", "--json"});
        QCOMPARE(built.status, 0);
        QCOMPARE(built.json["pigs"], 3);
        QCOMPARE(built.json["birds"].toInt(), built.json["shots"].toArray().size() + 2);
        QVERIFY(built.json["score"].toInt() > 0);
        QCOMPARE(cli.run({"replay", "level.xml", "level.json", "--json"}).json["score"],
                 built.json["score"]);
        const CliOutcome bare =
            cli.run({"build", "sketch.png", "-o", "bare.xml", "--verify", "--bare"});
        QCOMPARE(bare.status, 2);
        VERIFY_CONTAINS(bare.err, "--verify needs pigs and birds");
    }

    void furnishesALevelFile()
    {
        const CliDriver cli;
        cli.writeLevel("field.xml", blockField(12));
        const CliOutcome outcome = cli.run({"furnish", "field.xml", "-o", "full.xml", "--pigs", "2",
                                            "--tnt", "1", "--materials", "row", "--json"});
        QCOMPARE(outcome.status, 0);
        const CliOutcome checked = cli.run({"check", "full.xml", "--json"});
        QCOMPARE(checked.status, 0);
        QVERIFY(checked.json["pigs"] == 2 && checked.json["tnt"] == 1 &&
                checked.json["blocks"] == 12);
        QCOMPARE(cli.run({"furnish", "full.xml", "-o", "more.xml", "--only", "birds", "--birds",
                          "9", "--json"})
                     .json["tnt"],
                 1);
        QCOMPARE(cli.read("more.xml").count("<Bird "), 9);
        VERIFY_CONTAINS(cli.run({"furnish", "full.xml", "-o", "many.xml", "--pigs", "50"}).err,
                        "room for only");
    }

    void everyCorpusSketchGivesASolvedLevel()
    {
        if (corpusFolder().isEmpty()) {
            QSKIP(noCorpus);
        }
        const CliDriver cli;
        for (const LabelledSketch& sketch : corpusSketches()) {
            QVERIFY2(cli.run({"build", sketch.path, "-o", "level.xml", "--verify", "--solution",
                              "level.json"})
                             .status == 0,
                     qPrintable(sketch.name));
            QCOMPARE(cli.run({"replay", "level.xml", "level.json"}).status, 0);
        }
    }
};

TOPPLE_SUITE(SolvingTest)

} // namespace topple::testing

#include "solving_test.moc"
